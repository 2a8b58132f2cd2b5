package org.cookbook4j.files.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.cookbook4j.common.Messages.quote;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cookbook4j.files.ArchiveEntry;
import org.cookbook4j.files.io.ByteSource;
import org.jspecify.annotations.Nullable;

/** An open zip. Its failures are predicates, for the caller to put after the archive's name. */
public final class ZipReader implements Closeable {
  private static final int LONGEST_LINK = 4096;

  private final ByteSource source;
  private final List<ZipItem> items;
  private final Map<String, ZipItem> byName = new HashMap<>();

  /** Reads the directory, and closes the source if that fails. */
  public ZipReader(ByteSource source, @Nullable Charset names) throws IOException {
    this.source = source;
    try {
      items = ZipDirectory.read(source, names);
    } catch (IOException | RuntimeException e) {
      source.close();
      throw e;
    }
    items.forEach(item -> byName.put(item.entry().name(), item));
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
    return item.open(source);
  }

  /** Extracts all entries or none, and returns their number. */
  public long extractTo(Path target, ExtractRules rules) throws IOException {
    try (Extraction extraction = new Extraction(target, rules)) {
      for (ZipItem item : items) {
        try (InputStream content = item.open(source)) {
          boolean isLink = item.entry().kind() == ArchiveEntry.Kind.SYMBOLIC_LINK;
          String linkTarget = isLink ? new String(content.readNBytes(LONGEST_LINK), UTF_8) : "";
          extraction.add(item.entry(), item.mode(), linkTarget, content);
        }
      }
      return extraction.commit();
    }
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
