package org.cookbook4j.files.document;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.cookbook4j.common.MemoryUse;
import org.cookbook4j.files.io.Io;

/** Opens the container of a Word document from before 2007. */
final class CompoundDocument {
  private CompoundDocument() {}

  static String read(Path file, Reading reading) throws IOException {
    byte[] bytes = reading.budget().readAll(Io.open(file), MemoryUse.WORD_FILE);
    try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
      return DocText.read(container.getRoot(), reading.newLayout());
    } catch (EncryptedDocumentException e) {
      throw new IOException("is encrypted with a password", e);
    }
  }
}
