package org.cookbook4j.files.document;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.james.mime4j.codec.Base64InputStream;
import org.apache.james.mime4j.stream.Field;
import org.apache.james.mime4j.stream.NameValuePair;
import org.apache.james.mime4j.stream.RawBody;
import org.apache.james.mime4j.stream.RawField;
import org.apache.james.mime4j.stream.RawFieldParser;
import org.cookbook4j.files.charset.Labels;

/** The headers of a mail or of one of its parts that bear on its text. */
final class MailHeaders {
  private static final List<String> SHOWN = List.of("From", "To", "Cc", "Date", "Subject");
  private static final Pattern ENCODED_WORDS =
      Pattern.compile("=\\?([^?*\\s]++)(?:\\*[\\w-]*+)?\\?([bBqQ])\\?([^?]*+)\\?=");

  private final Map<String, String> values = new HashMap<>();

  void add(Field field) {
    String name = field.getName().toLowerCase(Locale.ROOT);
    if (name.startsWith("content-") || SHOWN.stream().anyMatch(name::equalsIgnoreCase)) {
      // Headers should be ASCII, but are often in UTF-8 or a code page.
      String line = decode(field.getRaw().toByteArray(), "");
      values.putIfAbsent(
          name, line.substring(line.indexOf(':') + 1).replaceAll("\\r?\\n[ \\t]*", " ").strip());
    }
  }

  /** Returns a line for each header that a mail program shows. */
  String shown() throws IOException {
    StringBuilder lines = new StringBuilder();
    for (String name : SHOWN) {
      String value = values.getOrDefault(name.toLowerCase(Locale.ROOT), "");
      if (!value.isEmpty()) {
        lines
            .append(name)
            .append(": ")
            .append(decodeWords(value).replaceAll("\\R", " "))
            .append('\n');
      }
    }
    return lines.toString();
  }

  boolean hasAddress() {
    return values.containsKey("to") || values.getOrDefault("from", "").contains("@");
  }

  boolean isAttachment() {
    return parsed("content-disposition").getValue().equalsIgnoreCase("attachment");
  }

  String fileName() throws IOException {
    String name = parameter("content-disposition", "filename");
    return decodeWords(name.isEmpty() ? typeParameter("name") : name);
  }

  String typeParameter(String name) {
    return parameter("content-type", name);
  }

  /** RFC 2231 cuts a value into numbered pieces, and marks with a star those that are encoded. */
  private String parameter(String header, String name) {
    StringBuilder value = new StringBuilder();
    boolean isEncoded = false;
    for (NameValuePair pair : parsed(header).getParams()) {
      String key = pair.getName().toLowerCase(Locale.ROOT);
      if (key.equals(name) && value.isEmpty()) {
        return requireNonNullElse(pair.getValue(), "");
      } else if (key.startsWith(name + "*")) {
        value.append(requireNonNullElse(pair.getValue(), ""));
        isEncoded |= key.endsWith("*");
      }
    }
    String[] pieces = value.toString().split("'", 3);
    return isEncoded && pieces.length == 3
        ? decode(unescape(pieces[2], '%'), pieces[0])
        : value.toString();
  }

  private RawBody parsed(String header) {
    String value = values.getOrDefault(header, "");
    return RawFieldParser.DEFAULT.parseRawBody(new RawField(header, value));
  }

  /** The library decodes each word alone, which breaks a character that spans two of them. */
  private static String decodeWords(String value) throws IOException {
    StringBuilder text = new StringBuilder();
    ByteArrayOutputStream run = new ByteArrayOutputStream();
    String charset = "";
    int done = 0;
    for (Matcher word = ENCODED_WORDS.matcher(value); word.find(); done = word.end()) {
      String between = value.substring(done, word.start());
      boolean adjoins = done > 0 && between.isBlank();
      if (!adjoins || !word.group(1).equalsIgnoreCase(charset)) {
        text.append(decode(run.toByteArray(), charset)).append(adjoins ? "" : between);
        run.reset();
      }
      charset = word.group(1);
      run.writeBytes(
          word.group(2).equalsIgnoreCase("B")
              ? base64(word.group(3))
              : unescape(word.group(3).replace('_', ' '), '='));
    }
    return text + decode(run.toByteArray(), charset) + value.substring(done);
  }

  /** A header that cannot be decoded is shown byte by byte, so that the mail can still be read. */
  private static String decode(byte[] bytes, String charset) {
    try {
      return Labels.decodeShown(bytes, charset);
    } catch (IOException undecodable) {
      return new String(bytes, ISO_8859_1);
    }
  }

  private static byte[] base64(String text) throws IOException {
    try (InputStream in =
        new Base64InputStream(new ByteArrayInputStream((text + "==").getBytes(UTF_8)))) {
      return in.readAllBytes();
    }
  }

  private static byte[] unescape(String text, char mark) {
    byte[] raw = text.getBytes(UTF_8);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int i = 0; i < raw.length; i++) {
      if (raw[i] == mark
          && i + 2 < raw.length
          && HexFormat.isHexDigit(raw[i + 1])
          && HexFormat.isHexDigit(raw[i + 2])) {
        bytes.write(HexFormat.fromHexDigit(raw[++i]) * 16 + HexFormat.fromHexDigit(raw[++i]));
      } else {
        bytes.write(raw[i]);
      }
    }
    return bytes.toByteArray();
  }
}
