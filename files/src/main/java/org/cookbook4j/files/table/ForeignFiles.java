package org.cookbook4j.files.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.regex.Pattern;

/**
 * Says what a file is when it is no table, so that the error does not blame a charset or a column.
 */
public final class ForeignFiles {
  private static final int JUDGED_CHARS = 4096;
  private static final String[][] SIGNATURES = {
    {"%PDF-", "a PDF document"},
    {"{\\rtf", "a Rich Text document"},
    {"\u001F\u008B", "compressed with gzip"},
    {"BZh91AY", "compressed with bzip2"},
    {"\u00FD7zXZ", "compressed with xz"},
    {"(\u00B5/\u00FD", "compressed with zstd"},
    {"7z\u00BC\u00AF", "a 7z archive"},
    {"Rar!\u001A", "a RAR archive"},
    {"\u0089PNG", "a PNG image"},
    {"\u00FF\u00D8\u00FF", "a JPEG image"},
    {"GIF89a", "a GIF image"},
    {"PAR1\u0015", "a Parquet file"},
    {"SQLite format 3", "an SQLite database"},
    {"\u007FELF", "a program"},
    {"Salted__", "encrypted with OpenSSL"},
    {"-----BEGIN PGP M", "encrypted with PGP"},
  };

  private ForeignFiles() {}

  /** Refuses a file that starts with a well-known signature. */
  public static void refuseBytes(byte[] head) throws IOException {
    String start = new String(head, ISO_8859_1);
    for (String[] signature : SIGNATURES) {
      if (start.startsWith(signature[0])) {
        throw notATable(signature[1]);
      }
    }
  }

  /** Tells whether a file starts as an HTML page, in any encoding. */
  public static boolean isHtml(byte[] head) {
    String start = new String(head, ISO_8859_1).replace("\0", "");
    return start.indexOf('<') >= 0
        && finds(
            "(?s)\\A[\\s\\xEF\\xBB\\xBF\\xFE\\xFF]*+(<[?!].*?)?<(!doctype html|html|table|head|body|meta|style|div)[\\s>]",
            start);
  }

  /** Refuses bytes that no charset makes text of. */
  public static void refuseBinary(byte[] head) throws IOException {
    refuseControls(new String(head, ISO_8859_1));
  }

  static void refuseText(String head) throws IOException {
    String start = head.substring(0, Math.min(head.length(), JUDGED_CHARS)).stripLeading();
    refuseControls(start);
    if (start.startsWith("<")) {
      if (start.startsWith("<?xml")) {
        throw notATable("an XML document");
      }
    } else if ((start.startsWith("{") || start.startsWith("["))
        && finds("\\A(\\[\\s*+)?\\{\\s*+\"[^\"]*+\"\\s*+:", start)) {
      throw notATable("JSON");
    }
  }

  /** Exports hold the odd NUL, and some use SOH or US as the separator. */
  private static void refuseControls(String start) throws IOException {
    int controls = 0;
    for (int i = 0; i < start.length(); i++) {
      char c = start.charAt(i);
      controls += (c > 1 && c < '\b') || (c > '\r' && c < 0x1A) ? 1 : 0;
    }
    if (controls > 2 + start.length() / 100) {
      throw notATable("binary data of an unknown kind");
    }
  }

  private static boolean finds(String regex, String text) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE).matcher(text).find();
  }

  private static IOException notATable(String what) {
    return new IOException("is " + what + ", not delimited text or an xlsx, xls or ods workbook");
  }
}
