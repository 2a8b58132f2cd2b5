package org.cookbook4j.files.document;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.TreeSet;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.record.CommonObjectDataSubRecord;
import org.apache.poi.hssf.record.ObjRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.TextObjectRecord;
import org.apache.poi.hssf.record.chart.SeriesTextRecord;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.cookbook4j.common.FileFailures;

/** Finds the text of an Excel 97 workbook that is in no cell: text boxes and charts' titles. */
final class XlsShapes {
  private XlsShapes() {}

  static void write(Path file, Layout layout) throws IOException {
    try (FileChannel channel = FileChannel.open(file);
        POIFSFileSystem container = new POIFSFileSystem(channel, true, false)) {
      DirectoryNode root = container.getRoot();
      for (String name : new TreeSet<>(root.getEntryNames())) {
        if (name.equalsIgnoreCase("Workbook")) {
          writeRecords(root.createDocumentInputStream(name), layout);
        } else if (name.startsWith("MBD")) {
          layout.appendBlock(Layout.unread("embedded object", ""));
        }
      }
    }
  }

  private static void writeRecords(InputStream in, Layout layout) throws IOException {
    try (in) {
      RecordFactoryInputStream records = new RecordFactoryInputStream(in, false);
      boolean isComment = false;
      for (Object next = records.nextRecord(); next != null; next = records.nextRecord()) {
        if (next instanceof ObjRecord shape) {
          isComment =
              shape.getSubRecords().stream()
                  .anyMatch(
                      part ->
                          part instanceof CommonObjectDataSubRecord common
                              && common.getObjectType()
                                  == CommonObjectDataSubRecord.OBJECT_TYPE_COMMENT);
        } else if (next instanceof TextObjectRecord box && !isComment) {
          layout.appendBlock(box.getStr().getString());
        } else if (next instanceof SeriesTextRecord title) {
          layout.appendBlock(title.getText());
        }
      }
    } catch (OldExcelFormatException excel95) {
      // Only the cells of such a workbook are read.
    } catch (RuntimeException strictParser) {
      FileFailures.rethrowBehind(strictParser);
      layout.appendBlock(Layout.unread("shapes and charts", ""));
    }
  }
}
