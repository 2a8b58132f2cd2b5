package org.cookbook4j.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cookbook4j.files.archive.TarReader;
import org.cookbook4j.files.archive.TarWriter;
import org.cookbook4j.files.io.Io;
import org.cookbook4j.files.io.Libraries;
import org.cookbook4j.files.io.Replacement;

/**
 * Packs a folder as a tar archive, and unpacks one safely.
 *
 * <pre>{@code
 * jshell> Path folder = Files.createTempDirectory("site")
 * jshell> var bytes = new ByteArrayOutputStream()
 * jshell> Tar.create(folder, bytes, Compression.GZIP)
 * 1
 * jshell> Tar.list(new ByteArrayInputStream(bytes.toByteArray())).get(0).kind()
 * FOLDER
 * jshell> Files.delete(folder)
 * }</pre>
 *
 * <p>Entries are sorted and start with the folder's own name. Modes, times and symbolic links are
 * kept; links are never followed; sockets, pipes and devices are left out. Long or non-ASCII names
 * and large numbers use PAX headers. Packing refuses a name that is not valid in the system's
 * encoding; when reading, a name that is not UTF-8 is taken as Windows-1252. When reading, the
 * compression is told from the content. Content is streamed, and a caller's stream stays open.
 * Needs the optional library {@code org.apache.commons:commons-compress}.
 */
public final class Tar {
  private Tar() {}

  /** Writes an archive atomically, compressed as its name says, and returns the entry count. */
  public static long create(Path folder, Path archive) throws IOException {
    return create(
        folder,
        archive,
        Compression.ofName(String.valueOf(requireNonNull(archive, "archive").getFileName())));
  }

  /**
   * Writes an archive atomically and returns the entry count. An archive that lies inside the
   * folder is left out of itself.
   */
  public static long create(Path folder, Path archive, Compression compression) throws IOException {
    requireLibraries(compression);
    Io.folder(folder);
    return Replacement.of(
        requireNonNull(archive, "archive"),
        pending -> {
          Set<Path> itself = new HashSet<>(Set.of(pending.temporary().toRealPath()));
          if (Files.exists(archive)) {
            itself.add(archive.toRealPath());
          }
          return TarWriter.write(folder, itself, pending.stream(), compression);
        });
  }

  /** Writes an archive to a stream, and returns the entry count. */
  public static long create(Path folder, OutputStream out, Compression compression)
      throws IOException {
    requireLibraries(compression);
    return TarWriter.write(Io.folder(folder), Set.of(), Io.leftOpen(out), compression);
  }

  /**
   * Returns the entries of an archive, which is read to its end. A list too long for the heap is
   * refused.
   */
  public static List<ArchiveEntry> list(Path archive) throws IOException {
    requireLibraries(Compression.NONE);
    try (InputStream in = Io.open(archive)) {
      return TarReader.list(in, archive.toString());
    }
  }

  /** Returns the entries of an archive in a stream. */
  public static List<ArchiveEntry> list(InputStream in) throws IOException {
    requireLibraries(Compression.NONE);
    return TarReader.list(Io.leftOpen(in), Io.STREAM_NAME);
  }

  /** Extracts with the standard {@link ExtractOptions}, and returns the number of entries. */
  public static long extract(Path archive, Path target) throws IOException {
    return extract(archive, target, ExtractOptions.standard());
  }

  /**
   * Extracts the archive into a folder, which is created if it is missing, and returns the number
   * of entries. If any entry fails, none is extracted.
   */
  public static long extract(Path archive, Path target, ExtractOptions options) throws IOException {
    requireLibraries(Compression.NONE);
    try (InputStream in = Io.open(archive)) {
      return TarReader.extract(
          in, archive.toString(), target, requireNonNull(options, "options").rules());
    }
  }

  /** Extracts the archive in a stream as {@link #extract(Path, Path, ExtractOptions)} does. */
  public static long extract(InputStream in, Path target, ExtractOptions options)
      throws IOException {
    requireLibraries(Compression.NONE);
    return TarReader.extract(
        Io.leftOpen(in), Io.STREAM_NAME, target, requireNonNull(options, "options").rules());
  }

  private static void requireLibraries(Compression compression) {
    Libraries.COMPRESS.require("A tar archive");
    if (requireNonNull(compression, "compression") == Compression.XZ) {
      Libraries.XZ.require("XZ compression");
    }
  }
}
