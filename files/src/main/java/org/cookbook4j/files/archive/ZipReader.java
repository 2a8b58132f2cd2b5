package org.cookbook4j.files.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.cookbook4j.common.Messages.quote;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipException;
import org.cookbook4j.common.FileFailures;
import org.cookbook4j.common.MemoryUse;
import org.cookbook4j.files.ArchiveEntry;
import org.cookbook4j.files.io.ByteSource;
import org.cookbook4j.files.io.Io;
import org.cookbook4j.files.io.Libraries;
import org.jspecify.annotations.Nullable;

/** An open zip. Its failures are predicates, for the caller to put after the archive's name. */
public final class ZipReader implements Closeable {
  private static final int LONGEST_LINK = 4096;

  private final Closeable input;
  private final List<ZipItem> items;
  private final EntryNames names;
  private final Map<String, ZipItem> byName = new HashMap<>();

  private interface Fallback {
    OddZip open(int lastDisk) throws IOException;
  }

  private ZipReader(Closeable input, List<ZipItem> items, EntryNames names) {
    this.input = input;
    this.items = items;
    this.names = names;
    items.forEach(item -> byName.put(item.entry().name(), item));
  }

  /** Opens a file whose names with no Unicode mark are in {@code legacy}, if that is known. */
  public static ZipReader open(Path file, @Nullable Charset legacy) throws IOException {
    return read(ByteSource.open(file), legacy, lastDisk -> OddZip.open(file, lastDisk));
  }

  /** Opens a zipped document, which is never split and so never leads to another file. */
  public static ZipReader openDocument(Path file) throws IOException {
    return read(ByteSource.open(file), null, lastDisk -> OddZip.open(file, 0));
  }

  /** Reads a zip from an array. */
  public static ZipReader of(byte[] bytes, @Nullable Charset legacy) throws IOException {
    return read(ByteSource.of(bytes), legacy, lastDisk -> OddZip.of(bytes));
  }

  private static ZipReader read(ByteSource source, @Nullable Charset legacy, Fallback fallback)
      throws IOException {
    EntryNames names = new EntryNames();
    ZipDirectory directory = new ZipDirectory(source, legacy, names);
    try {
      return new ZipReader(source, directory.read(), names);
    } catch (ZipException | EOFException unusual) {
      source.close();
      return readOdd(fallback, legacy, directory, unusual);
    } catch (IOException e) {
      Io.closeAfter(e, source);
      throw e;
    }
  }

  /** The library also takes a damaged directory for a short one, so its entries are counted. */
  private static ZipReader readOdd(
      Fallback fallback, @Nullable Charset legacy, ZipDirectory directory, IOException first)
      throws IOException {
    long entries = directory.declaredEntries();
    if (entries <= 0
        || entries > MemoryUse.UNUSUAL_ZIP.allowance().most()
        || !Libraries.COMPRESS.isPresent()) {
      throw first;
    }
    try (OddZip zip = fallback.open(directory.lastDisk())) {
      EntryNames names = new EntryNames();
      List<ZipItem> items = zip.items(legacy, names);
      if (items.size() == entries) {
        return new ZipReader(zip.release(), items, names);
      }
    } catch (IOException | RuntimeException e) {
      FileFailures.rethrowBehind(e);
      first.addSuppressed(e);
    }
    throw first;
  }

  /** Returns the entries in the archive's order. */
  public List<ArchiveEntry> entries() {
    return items.stream().map(ZipItem::entry).toList();
  }

  /** Tells whether there is an entry of exactly this name. */
  public boolean contains(String name) {
    return byName.containsKey(name);
  }

  /** Opens the last entry of this name. */
  public InputStream open(String name) throws IOException {
    ZipItem item = byName.get(name);
    if (item == null) {
      throw new IOException("has no entry " + quote(name));
    }
    return item.open();
  }

  /** Extracts all entries or none, and returns their number. */
  public long extractTo(Path target, ExtractRules rules) throws IOException {
    names.requireDistinct();
    try (Extraction extraction = new Extraction(target, rules)) {
      for (ZipItem item : items) {
        try (InputStream content = item.open()) {
          boolean isLink = item.entry().kind() == ArchiveEntry.Kind.SYMBOLIC_LINK;
          String linkTarget =
              isLink
                  ? EntryNames.decode(
                      content.readNBytes(LONGEST_LINK), UTF_8, Charset.forName("IBM437"))
                  : "";
          extraction.add(item.entry(), item.mode(), linkTarget, content);
        }
      }
      return extraction.commit();
    }
  }

  @Override
  public void close() throws IOException {
    input.close();
  }
}
