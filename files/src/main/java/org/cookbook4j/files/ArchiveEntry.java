package org.cookbook4j.files;

import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import java.time.Instant;

/**
 * One item of a zip or tar archive.
 *
 * @param name its path as stored, with {@code /} between the parts
 * @param kind what it is
 * @param size its size when extracted, as the archive declares it
 * @param modified when it was last changed; a zip's time with no zone is read as UTC
 */
@DefaultSerializer(JavaSerializer.class)
public record ArchiveEntry(String name, Kind kind, long size, Instant modified)
    implements Serializable {
  /** What an entry is. */
  public enum Kind {
    FILE,
    FOLDER,
    SYMBOLIC_LINK,
    HARD_LINK,
    /** A device or a pipe, which is never extracted. */
    OTHER
  }

  /** Checks that nothing is null. */
  public ArchiveEntry {
    requireNonNull(name, "name");
    requireNonNull(kind, "kind");
    requireNonNull(modified, "modified");
  }
}
