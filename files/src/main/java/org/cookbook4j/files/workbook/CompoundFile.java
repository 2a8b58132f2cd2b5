package org.cookbook4j.files.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.cookbook4j.files.format.FileKind;
import org.cookbook4j.files.format.Password;

/** Finds the workbook in the container that Office used before 2007. */
final class CompoundFile {
  private CompoundFile() {}

  static Workbook openWorkbook(Path file, Password password) throws IOException {
    FileChannel channel = FileChannel.open(file);
    try {
      DirectoryNode root = root(channel);
      String stream = workbookStream(root.getEntryNames());
      return new XlsWorkbook(() -> open(root, stream), channel, password);
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  private static DirectoryNode root(FileChannel channel) throws IOException {
    try {
      return new POIFSFileSystem(channel, true, false).getRoot();
    } catch (IOException | RuntimeException e) {
      throw BiffRecords.damaged(e);
    }
  }

  private static InputStream open(DirectoryNode root, String stream) throws IOException {
    try {
      return root.createDocumentInputStream(stream);
    } catch (RuntimeException e) {
      throw BiffRecords.damaged(e);
    }
  }

  private static String workbookStream(Set<String> names) throws IOException {
    // A file for both Excel 97 and Excel 5 has both streams, and the first is the complete one.
    for (String wanted : List.of("Workbook", "Book")) {
      for (String name : names) {
        if (name.equalsIgnoreCase(wanted)) {
          return name;
        }
      }
    }
    throw FileKind.OTHER_OFFICE.refusal("a workbook");
  }
}
