package org.cookbook4j.files.document;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.cookbook4j.files.io.Io;

/** Opens the container of a Word document from before 2007. */
final class CompoundDocument {
  private CompoundDocument() {}

  static String read(Path file, Reading reading) throws IOException {
    // POI holds a document's streams, and objects for its runs of text.
    byte[] bytes = reading.budget().readAll(Io.open(file), 3);
    try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
      return DocText.read(container.getRoot(), reading.newLayout());
    } catch (EncryptedDocumentException e) {
      throw new IOException("is encrypted with a password", e);
    }
  }
}
