package org.cookbook4j.files.document;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.cookbook4j.files.DocumentFormat;
import org.cookbook4j.files.io.Io;

/** Opens the container that Office used before 2007, and still uses for encryption and mail. */
final class CompoundDocument {
  private CompoundDocument() {}

  /** Returns DOC for whatever is no workbook, since only reading it says what it is. */
  static DocumentFormat format(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file);
        POIFSFileSystem container = new POIFSFileSystem(channel, true, false)) {
      DirectoryNode root = container.getRoot();
      return has(root, "Workbook") || has(root, "Book") ? DocumentFormat.XLS : DocumentFormat.DOC;
    } catch (IOException | RuntimeException damaged) {
      return DocumentFormat.DOC;
    }
  }

  static String read(Path file, Reading reading) throws IOException {
    // POI holds a document's streams, and objects for its runs of text.
    byte[] bytes = reading.budget().readAll(Io.open(file), 3);
    try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
      DirectoryNode root = container.getRoot();
      if (has(root, "EncryptedPackage")) {
        throw new IOException("is encrypted with a password");
      }
      if (has(root, "__properties_version1.0")) {
        throw new IOException("is an Outlook message, which cannot be read; save it as eml");
      }
      if (!has(root, "WordDocument")) {
        throw new IOException(
            has(root, "PowerPoint Document")
                ? "is a PowerPoint 97 presentation, which cannot be read; save it as pptx"
                : "is an Office file, but not a Word document");
      }
      return DocText.read(root, reading.newLayout());
    } catch (EncryptedDocumentException e) {
      throw new IOException("is encrypted with a password", e);
    }
  }

  /** The case of a stream's name does not count. */
  private static boolean has(DirectoryNode root, String name) {
    return root.getEntryNames().stream().anyMatch(name::equalsIgnoreCase);
  }
}
