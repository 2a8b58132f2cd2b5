package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Messages.quote;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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
 * <p>A name with no Unicode mark is read in the given charset; with none given, as UTF-8 if it is
 * valid UTF-8, and else as CP437. Content is checked against its CRC. Stored and deflated entries
 * and Zip64 are read; encrypted entries and split archives are refused. The list of entries is held
 * in memory, and content is streamed. Threads may share an archive.
 */
public final class ZipArchive implements Closeable {
  private static final int LONGEST_LINK = 4096;

  private final ByteSource source;
  private final String name;
  private final List<ZipItem> items;
  private final Map<String, ZipItem> byName = new HashMap<>();

  ZipArchive(ByteSource source, String name, @Nullable Charset names) throws IOException {
    this.source = source;
    this.name = name;
    try {
      items = ZipDirectory.read(source, names);
    } catch (IOException e) {
      source.close();
      throw Io.naming(name, e);
    }
    items.forEach(item -> byName.put(item.entry().name(), item));
  }

  /** Opens a file. */
  public static ZipArchive open(Path file) throws IOException {
    return new ZipArchive(ByteSource.open(file), file.toString(), null);
  }

  /** Opens a file whose legacy entry names are in the charset {@code names}. */
  public static ZipArchive open(Path file, Charset names) throws IOException {
    requireNonNull(names, "names");
    return new ZipArchive(ByteSource.open(file), file.toString(), names);
  }

  /** Reads a zip from an array, which is not copied. There is no need to close it. */
  public static ZipArchive of(byte[] bytes) throws IOException {
    return new ZipArchive(ByteSource.of(requireNonNull(bytes, "bytes")), Io.STREAM_NAME, null);
  }

  /** Reads a zip from an array, with legacy entry names in the charset {@code names}. */
  public static ZipArchive of(byte[] bytes, Charset names) throws IOException {
    requireNonNull(names, "names");
    return new ZipArchive(ByteSource.of(requireNonNull(bytes, "bytes")), Io.STREAM_NAME, names);
  }

  /** Returns the entries in the archive's order. */
  public List<ArchiveEntry> entries() {
    return items.stream().map(ZipItem::entry).toList();
  }

  /** Tells whether there is an entry of exactly this name. */
  public boolean contains(String entryName) {
    return byName.containsKey(requireNonNull(entryName, "entryName"));
  }

  /** Opens the last entry of this name, or throws {@link NoSuchFileException}. */
  public InputStream newInputStream(String entryName) throws IOException {
    InputStream content;
    try {
      content = content(entryName);
    } catch (IOException e) {
      throw Io.naming(name, e);
    }
    return new BlockInputStream() {
      @Override
      int readBlock(byte[] bytes, int offset, int length) throws IOException {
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

  /** Returns an entry's bytes. For an archive that you do not trust, check its size first. */
  public byte[] readBytes(String entryName) throws IOException {
    try (InputStream in = newInputStream(entryName)) {
      return in.readAllBytes();
    }
  }

  /** Returns an entry's text, in any encoding that {@link TextFiles} reads. */
  public String readText(String entryName) throws IOException {
    return TextFiles.drain(
        TextReader.atStart(newInputStream(entryName), name + ", entry " + quote(entryName), null));
  }

  /** Extracts with the standard {@link ExtractOptions}, and returns the number of entries. */
  public long extractTo(Path target) throws IOException {
    return extractTo(target, ExtractOptions.standard());
  }

  /** Extracts all entries or none into a folder, made if missing, and returns their number. */
  public long extractTo(Path target, ExtractOptions options) throws IOException {
    try (Extraction extraction = new Extraction(target, options)) {
      for (ZipItem item : items) {
        try (InputStream content = item.open(source)) {
          boolean isLink = item.entry().kind() == ArchiveEntry.Kind.SYMBOLIC_LINK;
          String linkTarget = isLink ? new String(content.readNBytes(LONGEST_LINK), UTF_8) : "";
          extraction.add(item.entry(), item.mode(), linkTarget, content);
        }
      }
      return extraction.commit();
    } catch (IOException | InvalidPathException e) {
      throw Io.naming(name, e);
    }
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  /** Opens an entry for a caller that adds the archive's name to failures itself. */
  InputStream content(String entryName) throws IOException {
    ZipItem item = byName.get(requireNonNull(entryName, "entryName"));
    if (item == null) {
      throw new NoSuchFileException(name, null, "has no entry " + quote(entryName));
    }
    return item.open(source);
  }
}
