package org.cookbook4j.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cookbook4j.files.workbook.Workbook;
import org.cookbook4j.files.workbook.WorkbookFormats;
import org.cookbook4j.files.workbook.ZipParts;

/** Opens a workbook, and lends the engine this chapter's zip reader. */
final class Workbooks {
  private static final int HEAD_BYTES = 8192;

  private Workbooks() {}

  /**
   * Tells whether a file that starts with these bytes, 8192 if it has them, is for {@link #open}.
   */
  static boolean claims(byte[] head) {
    return WorkbookFormats.claims(head);
  }

  /** Opens a workbook, or says what the file is instead. */
  static Workbook open(Path file) throws IOException {
    byte[] head;
    try (InputStream in = Io.open(file)) {
      head = in.readNBytes(HEAD_BYTES);
    }
    if (!WorkbookFormats.isZip(head)) {
      return WorkbookFormats.openUnzipped(file, head);
    }
    ByteSource source = ByteSource.open(file);
    try {
      return WorkbookFormats.openZip(partsOf(source));
    } catch (IOException | RuntimeException e) {
      source.close();
      throw e;
    }
  }

  private static ZipParts partsOf(ByteSource source) throws IOException {
    Map<String, ZipItem> items = new HashMap<>();
    ZipDirectory.read(source, null).forEach(item -> items.put(item.entry().name(), item));
    return new ZipParts() {
      @Override
      public List<String> names() {
        return List.copyOf(items.keySet());
      }

      @Override
      public InputStream open(String name) throws IOException {
        return requireNonNull(items.get(name)).open(source);
      }

      @Override
      public void close() throws IOException {
        source.close();
      }
    };
  }
}
