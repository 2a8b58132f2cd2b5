package org.cookbook4j.files.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Set;
import java.util.TreeSet;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.cookbook4j.common.FileFailures;
import org.cookbook4j.files.io.Spool;

/** Looks into the container that Office used before 2007, and still uses for encryption. */
public final class Compound {
  private Compound() {}

  /** Leaves a damaged container to its reader, which says more about the damage. */
  static FileKind kind(Path file) throws IOException {
    // POI's first use starts Log4j, which an interrupt would leave with no provider for good.
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException();
    }
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    try (FileChannel channel = FileChannel.open(file);
        POIFSFileSystem container = new POIFSFileSystem(channel, true, false)) {
      names.addAll(container.getRoot().getEntryNames());
    } catch (IOException | RuntimeException damaged) {
      FileFailures.rethrowBehind(damaged);
      return FileKind.COMPOUND;
    }
    if (names.contains("Workbook") || names.contains("Book")) {
      return FileKind.XLS;
    } else if (names.contains("EncryptedPackage")) {
      return FileKind.LOCKED;
    } else if (names.contains("__properties_version1.0")) {
      return FileKind.MSG;
    } else if (names.contains("WordDocument")) {
      return FileKind.DOC;
    }
    return names.contains("PowerPoint Document") ? FileKind.PPT : FileKind.OTHER_OFFICE;
  }

  /** Returns a private copy of the zip in a {@link FileKind#LOCKED} file. */
  public static Spool unlock(Path file, Password password) throws IOException {
    try (FileChannel channel = FileChannel.open(file);
        POIFSFileSystem container = new POIFSFileSystem(channel, true, false)) {
      Decryptor decryptor = new EncryptionInfo(container).getDecryptor();
      if (password.opens(decryptor)) {
        try (InputStream zip = decryptor.getDataStream(container)) {
          return Spool.of(zip);
        }
      }
    } catch (IOException | GeneralSecurityException | RuntimeException unknownMethod) {
      FileFailures.rethrowBehind(unknownMethod);
      throw new IOException(FileKind.ENCRYPTED.refusal("").getMessage(), unknownMethod);
    }
    throw password.refusal();
  }
}
