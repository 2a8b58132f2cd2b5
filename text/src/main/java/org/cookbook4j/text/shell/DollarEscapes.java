package org.cookbook4j.text.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cookbook4j.text.unicode.Texts;

/** Reads the escapes of {@code $'...'}: those of POSIX, and Bash's for code points. */
final class DollarEscapes {
  private static final String LETTERS = "abeEfnrtv\\'\"?";
  private static final String MEANINGS = "\007\b\033\033\f\n\r\t\013\\'\"?";
  private static final Pattern BYTE = Pattern.compile("\\\\(?:x(\\p{XDigit}{1,2})|([0-7]{1,3}))");
  private static final Pattern CODE_POINT =
      Pattern.compile("\\\\(?:u\\p{XDigit}{1,4}|U\\p{XDigit}{1,8})");
  private static final Pattern CONTROL = Pattern.compile("\\\\c(?:[a-zA-Z\\[\\]^_?]|\\\\\\\\)");

  private DollarEscapes() {}

  /** Appends what the escape at {@code start} stands for, and returns the index after it. */
  static int read(String line, int start, StringBuilder word) {
    int letter = LETTERS.indexOf(line.charAt(start + 1));
    if (letter >= 0) {
      word.append(MEANINGS.charAt(letter));
      return start + 2;
    }
    Matcher escape = CONTROL.matcher(line).region(start, line.length());
    if (escape.lookingAt()) {
      word.append((char) (Character.toUpperCase(line.charAt(start + 2)) ^ '@'));
      return escape.end();
    } else if (escape.usePattern(CODE_POINT).lookingAt()) {
      long codePoint = Long.parseLong(line, start + 2, escape.end(), 16);
      if (codePoint == 0
          || codePoint > Character.MAX_CODE_POINT
          || Texts.isLoneSurrogate((int) codePoint)) {
        throw noCharacter(line, start);
      }
      word.appendCodePoint((int) codePoint);
      return escape.end();
    }
    return readBytes(line, start, word);
  }

  /** Neighbouring bytes are read together, as UTF-8. */
  private static int readBytes(String line, int start, StringBuilder word) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Matcher escape = BYTE.matcher(line);
    int at = start;
    while (escape.region(at, line.length()).lookingAt()) {
      int value =
          escape.group(1) == null
              ? Integer.parseInt(escape.group(2), 8)
              : Integer.parseInt(escape.group(1), 16);
      if (value == 0 || value > 0xFF) {
        throw noCharacter(line, at);
      }
      bytes.write(value);
      at = escape.end();
    }
    if (at == start) {
      throw ShellReader.fault("the escape", start, "is unknown", line);
    }
    try {
      word.append(UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes.toByteArray())));
    } catch (CharacterCodingException notText) {
      throw ShellReader.fault("the bytes", start, "are not UTF-8", line);
    }
    return at;
  }

  private static IllegalArgumentException noCharacter(String line, int index) {
    return ShellReader.fault("the escape", index, "is no character that a word can hold", line);
  }
}
