package org.cookbook4j.debugging.frozen;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads what the JDK's exceptions hold beside their message and cause. The parts are listed, and
 * not found by reflection, so that a later JDK with one more getter writes the same record.
 */
final class JdkExceptions {
  /**
   * A getter ends in parentheses. The classes are named in text, as their modules may be absent.
   */
  private static final Map<String, String> PARTS =
      Map.ofEntries(
          Map.entry("java.io.InterruptedIOException", "bytesTransferred"),
          Map.entry("java.io.OptionalDataException", "eof length"),
          Map.entry("java.net.HttpRetryException", "responseCode() getLocation()"),
          Map.entry("java.security.cert.CertPathValidatorException", "getIndex() getReason()"),
          Map.entry("java.sql.BatchUpdateException", "getLargeUpdateCounts()"),
          Map.entry(
              "java.sql.DataTruncation",
              "getIndex() getParameter() getRead() getDataSize() getTransferSize()"),
          Map.entry("java.sql.SQLClientInfoException", "getFailedProperties()"),
          Map.entry("java.sql.SQLException", "getSQLState() getErrorCode() getNextException()"),
          Map.entry("java.text.ParseException", "getErrorOffset()"),
          Map.entry("java.time.format.DateTimeParseException", "getParsedString() getErrorIndex()"),
          Map.entry("java.util.MissingResourceException", "getClassName() getKey()"),
          Map.entry("javax.transaction.xa.XAException", "errorCode"),
          Map.entry("javax.xml.transform.TransformerException", "getLocationAsString()"),
          Map.entry("org.ietf.jgss.GSSException", "getMajor() getMinor()"),
          Map.entry("org.w3c.dom.DOMException", "code"),
          Map.entry("org.w3c.dom.ls.LSException", "code"),
          Map.entry("org.xml.sax.SAXParseException", "getLineNumber() getColumnNumber()"));

  private JdkExceptions() {}

  /** Returns the parts by name, without those that are null or 0, which say that there is none. */
  static Map<String, Object> partsOf(Throwable thrown) {
    Map<String, Object> parts = new LinkedHashMap<>();
    for (Class<?> type = thrown.getClass(); type != null; type = type.getSuperclass()) {
      String members = PARTS.get(type.getName());
      for (String member : members == null ? List.<String>of() : List.of(members.split(" ", -1))) {
        Object value = read(thrown, type, member);
        if (value != null && !value.equals(0)) {
          parts.put(nameOf(member), value);
        }
      }
    }
    return parts;
  }

  private static @Nullable Object read(Throwable thrown, Class<?> type, String member) {
    try {
      return member.endsWith("()")
          ? type.getMethod(member.replace("()", "")).invoke(thrown)
          : type.getField(member).get(thrown);
    } catch (ReflectiveOperationException e) {
      throw new ValueText.Refusal(thrown, "its " + member + " cannot be read (" + e + ")");
    }
  }

  private static String nameOf(String member) {
    String name = member.replaceAll("^get|\\(\\)$", "").replace("SQL", "sql");
    return Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }
}
