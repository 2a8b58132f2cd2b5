package org.cookbook4j.files;

import static org.cookbook4j.common.Arguments.requirePositive;

import java.io.Serializable;
import org.cookbook4j.files.archive.ExtractRules;

/**
 * How an archive is extracted. The standard options allow 1,000,000 entries and 16 GiB, counted as
 * they are written, and refuse to replace a file. Instances are immutable.
 *
 * <p>Whatever the options, an entry or link that leads outside the target is refused. The entries
 * go to a hidden folder in the target and move into place only when all of them have been read
 * without an error, so a bad archive leaves the target as it was.
 */
public final class ExtractOptions implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final ExtractOptions STANDARD = new ExtractOptions(1_000_000, 16L << 30, false);

  private final long maxEntries;
  private final long maxBytes;
  private final boolean overwrites;

  private ExtractOptions(long maxEntries, long maxBytes, boolean overwrites) {
    this.maxEntries = maxEntries;
    this.maxBytes = maxBytes;
    this.overwrites = overwrites;
  }

  /** Returns the standard options. */
  public static ExtractOptions standard() {
    return STANDARD;
  }

  /** Returns a copy with another limit on the number of entries. */
  public ExtractOptions withMaxEntries(long maxEntries) {
    return new ExtractOptions(requirePositive(maxEntries, "maxEntries"), maxBytes, overwrites);
  }

  /** Returns a copy with another limit on the total size of the extracted files. */
  public ExtractOptions withMaxBytes(long maxBytes) {
    return new ExtractOptions(maxEntries, requirePositive(maxBytes, "maxBytes"), overwrites);
  }

  /** Returns a copy that replaces existing files and links, but never a folder. */
  public ExtractOptions overwriting() {
    return new ExtractOptions(maxEntries, maxBytes, true);
  }

  ExtractRules rules() {
    return new ExtractRules(maxEntries, maxBytes, overwrites);
  }
}
