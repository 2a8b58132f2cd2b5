package org.cookbook4j.files.document;

import java.io.IOException;
import org.apache.poi.hwpf.HWPFOldDocument;
import org.apache.poi.poifs.filesystem.DirectoryNode;

/**
 * Extracts the text of a Word 6 or 95 file. POI decodes its characters, but not their formatting,
 * so notes follow the body unmarked, and hidden and deleted text stays.
 */
final class OldDocText {
  private OldDocText() {}

  static String read(DirectoryNode root, Layout layout) throws IOException {
    // A cell ends with a bell character, and a row with one more.
    String text =
        new HWPFOldDocument(root).getDocumentText().replace("\7\7", "\r").replace('\7', '\t');
    Fields fields = new Fields();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      String shown =
          switch (c) {
            case DocText.FIELD_BEGIN -> {
              fields.begin();
              yield "";
            }
            case DocText.FIELD_RESULT -> {
              fields.separate();
              yield "";
            }
            case DocText.FIELD_END -> fields.end();
            case '\r', '\f', DocText.LINE_BREAK -> "\n";
            case DocText.NO_BREAK_HYPHEN -> "\u2011";
            default -> c >= ' ' || c == '\t' ? String.valueOf(c) : "";
          };
      layout.append(fields.shows(shown) ? shown : "");
    }
    return layout.finish();
  }
}
