package org.cookbook4j.files.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cookbook4j.files.office.XmlCursor;

/** Reads the shared and inline strings of xlsx. */
final class XlsxText {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private XlsxText() {}

  /** Joins the runs of the current element, without the phonetic readings shown above them. */
  static String read(XmlCursor xml) throws IOException {
    List<String> runs = new ArrayList<>(1);
    for (int item = xml.depth(); xml.nextInside(item, null); ) {
      if (xml.is("t")) {
        runs.add(unescape(xml.text()));
      } else if (!xml.is("r")) {
        xml.skip();
      }
    }
    return runs.size() == 1 ? runs.get(0) : String.join("", runs);
  }

  /** Excel writes a character that XML cannot hold as in {@code _x000D_}. */
  static String unescape(String text) {
    return text.indexOf('_') >= 0
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(escape.group(1), 16))))
        : text;
  }
}
