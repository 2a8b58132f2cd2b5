package org.cookbook4j.files;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Messages.quote;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.cookbook4j.common.MemoryUse;
import org.cookbook4j.files.archive.ZipReader;
import org.cookbook4j.files.charset.DetectingReader;
import org.cookbook4j.files.io.BlockInputStream;
import org.cookbook4j.files.io.Io;

/**
 * Lists, reads and extracts a zip in a file or in memory.
 *
 * <pre>{@code
 * jshell> var bytes = new ByteArrayOutputStream()
 * jshell> try (var out = new java.util.zip.ZipOutputStream(bytes)) {
 *    ...>   out.putNextEntry(new java.util.zip.ZipEntry("hello.txt"));
 *    ...>   out.write("hello".getBytes("UTF-8"));
 *    ...> }
 * jshell> ZipArchive.of(bytes.toByteArray()).readText("hello.txt")
 * "hello"
 * }</pre>
 *
 * <p>An entry's name that is not marked as Unicode is read in the charset that you give. If you
 * give none, it is read as UTF-8 when it is valid UTF-8, and otherwise as CP437. Content is checked
 * against its CRC. Stored and deflated entries and Zip64 need no library. Deflate64, bzip2, shrink,
 * implode and archives that are split into files need {@code org.apache.commons:commons-compress},
 * and LZMA and xz also {@code org.tukaani:xz}. Encrypted entries are refused. Content is streamed.
 * The list of entries is held in memory, and an archive with more entries than the heap can hold is
 * refused. Threads may share an archive, and an interrupt fails only the read of its own thread.
 */
public final class ZipArchive implements Closeable {
  private final ZipReader zip;
  private final String name;

  private interface Opener {
    ZipReader open() throws IOException;
  }

  private ZipArchive(Opener opener, String name) throws IOException {
    this.name = name;
    try {
      zip = opener.open();
    } catch (IOException e) {
      throw Io.naming(name, e);
    }
  }

  /** Opens a zip file, which you must close. */
  public static ZipArchive open(Path file) throws IOException {
    return new ZipArchive(
        () -> ZipReader.open(file, null), requireNonNull(file, "file").toString());
  }

  /** Opens a file whose legacy entry names are in the charset {@code names}. */
  public static ZipArchive open(Path file, Charset names) throws IOException {
    requireNonNull(names, "names");
    return new ZipArchive(
        () -> ZipReader.open(file, names), requireNonNull(file, "file").toString());
  }

  /** Reads a zip from an array, which is not copied. There is no need to close it. */
  public static ZipArchive of(byte[] bytes) throws IOException {
    return new ZipArchive(() -> ZipReader.of(requireNonNull(bytes, "bytes"), null), Io.STREAM_NAME);
  }

  /** Reads a zip from an array, with legacy entry names in the charset {@code names}. */
  public static ZipArchive of(byte[] bytes, Charset names) throws IOException {
    requireNonNull(names, "names");
    return new ZipArchive(
        () -> ZipReader.of(requireNonNull(bytes, "bytes"), names), Io.STREAM_NAME);
  }

  /** Returns the entries in the archive's order. */
  public List<ArchiveEntry> entries() {
    return zip.entries();
  }

  /** Tells whether there is an entry of exactly this name. */
  public boolean contains(String entryName) {
    return zip.contains(requireNonNull(entryName, "entryName"));
  }

  /**
   * Opens the entry of this name, or the last one if there are several. A missing entry gives a
   * {@link NoSuchFileException}.
   */
  public InputStream newInputStream(String entryName) throws IOException {
    if (!contains(entryName)) {
      throw new NoSuchFileException(name, null, "has no entry " + quote(entryName));
    }
    InputStream content;
    try {
      content = zip.open(entryName);
    } catch (IOException e) {
      throw Io.naming(name, e);
    }
    return new BlockInputStream() {
      @Override
      protected int readBlock(byte[] bytes, int offset, int length) throws IOException {
        try {
          return content.read(bytes, offset, length);
        } catch (IOException e) {
          throw Io.naming(name, e);
        }
      }

      @Override
      public void close() throws IOException {
        content.close();
      }
    };
  }

  /**
   * Returns an entry's bytes, and refuses an entry that is larger than a quarter of the heap or of
   * a {@link MemoryLimit}.
   */
  public byte[] readBytes(String entryName) throws IOException {
    try (InputStream in = newInputStream(entryName)) {
      return Io.drain(in, placeOf(entryName), MemoryUse.ENTRY_BYTES);
    }
  }

  /** Returns an entry's text, in any encoding that {@link TextFiles} reads. */
  public String readText(String entryName) throws IOException {
    String place = placeOf(entryName);
    return Io.drain(DetectingReader.of(() -> newInputStream(entryName), place, null), place);
  }

  private String placeOf(String entryName) {
    return name + ", entry " + quote(requireNonNull(entryName, "entryName"));
  }

  /** Extracts with the standard {@link ExtractOptions}, and returns the number of entries. */
  public long extractTo(Path target) throws IOException {
    return extractTo(target, ExtractOptions.standard());
  }

  /**
   * Extracts the archive into a folder, which is created if it is missing, and returns the number
   * of entries. If any entry fails, none is extracted.
   */
  public long extractTo(Path target, ExtractOptions options) throws IOException {
    try {
      return zip.extractTo(target, requireNonNull(options, "options").rules());
    } catch (IOException | InvalidPathException e) {
      throw Io.naming(name, e);
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
