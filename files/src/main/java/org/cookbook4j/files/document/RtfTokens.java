package org.cookbook4j.files.document;

import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import org.cookbook4j.files.io.Io;

/** Cuts Rich Text Format into groups, control words and bytes of text. */
final class RtfTokens {
  enum Kind {
    OPEN,
    CLOSE,
    WORD,
    BYTE,
    END
  }

  private static final int LONGEST_WORD = 64;

  private final InputStream in;
  private final byte[] block = new byte[Io.BUFFER_SIZE];
  private final StringBuilder letters = new StringBuilder();
  private int position;
  private int limit;

  /** The latest control word, or the character of a control symbol. */
  String word = "";

  /** The word's number, which is 1 if it has none, or the latest byte. */
  int value;

  RtfTokens(InputStream in) {
    this.in = in;
  }

  Kind next() throws IOException {
    int c = read();
    while (c == '\r' || c == '\n' || c == 0) {
      c = read();
    }
    value = c;
    return switch (c) {
      case -1 -> Kind.END;
      case '{' -> Kind.OPEN;
      case '}' -> Kind.CLOSE;
      case '\\' -> control();
      default -> Kind.BYTE;
    };
  }

  private Kind control() throws IOException {
    int c = read();
    if (c == '\\' || c == '{' || c == '}') {
      value = c;
      return Kind.BYTE;
    }
    if (c == '\'') {
      value = 0;
      for (int i = 0; i < 2 && HexFormat.isHexDigit(peek()); i++) {
        value = value * 16 + HexFormat.fromHexDigit(read());
      }
      return Kind.BYTE;
    }
    if (!isLetter(c)) {
      word = c == '\r' || c == '\n' ? "par" : String.valueOf((char) c);
      return c < 0 ? Kind.END : Kind.WORD;
    }
    letters.setLength(0);
    letters.append((char) c);
    while (isLetter(peek()) && letters.length() < LONGEST_WORD) {
      letters.append((char) read());
    }
    word = letters.toString();
    readNumber();
    for (int i = 0; word.equals("bin") && i < value && peek() >= 0; i++) {
      read();
    }
    return Kind.WORD;
  }

  private void readNumber() throws IOException {
    boolean isNegative = peek() == '-';
    if (isNegative) {
      position++;
    }
    long number = isDigit(peek()) ? 0 : 1;
    while (isDigit(peek())) {
      number = Math.min(Integer.MAX_VALUE, number * 10 + read() - '0');
    }
    value = (int) (isNegative ? -number : number);
    if (peek() == ' ') {
      position++;
    }
  }

  private static boolean isLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private int peek() throws IOException {
    if (position == limit) {
      position = 0;
      limit = in.readNBytes(block, 0, block.length);
    }
    return position < limit ? block[position] & 0xFF : -1;
  }

  private int read() throws IOException {
    int c = peek();
    position += c < 0 ? 0 : 1;
    return c;
  }
}
