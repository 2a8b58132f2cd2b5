package org.cookbook4j.sorting.natural;

import java.util.Arrays;
import org.cookbook4j.sorting.indices.WordSort;

/**
 * Encodes strings as bytes whose unsigned order is the natural order. No key is a prefix of
 * another. The bytes are packed into words, and the words of all keys into one array.
 */
final class NaturalKeys implements WordSort.Keys {
  private static final int FIRST_WIDE_SYMBOL = 0xE0;
  private static final int LONG_NUMBER = 0xFF;

  private final NaturalSyntax syntax;
  private final int[] asciiSymbols;
  private final int[] starts;
  private long[] words;
  private int wordCount;
  private long pending;
  private int pendingBytes;

  NaturalKeys(String[] strings, NaturalSyntax syntax) {
    this.syntax = syntax;
    this.starts = new int[strings.length + 1];
    this.asciiSymbols = syntax.asciiSymbols();
    long expected = 16;
    for (String text : strings) {
      expected += text.length() / Long.BYTES + 2;
    }
    this.words = new long[Math.toIntExact(expected)];
    for (int i = 0; i < strings.length; i++) {
      encode(strings[i]);
      starts[i + 1] = wordCount;
    }
  }

  @Override
  public boolean goesOn(int key, int depth) {
    return starts[key + 1] - starts[key] > depth + 1;
  }

  /** The sign bit is flipped, so that signed comparison orders the words. */
  @Override
  public long word(int key, int depth) {
    return words[starts[key] + depth] ^ Long.MIN_VALUE;
  }

  private void encode(String text) {
    for (int index = encodeAscii(text, 0);
        index < text.length();
        index = encodeAscii(text, index)) {
      int symbol = syntax.symbolAt(text, index);
      if (symbol < FIRST_WIDE_SYMBOL) {
        put(symbol);
      } else {
        put(FIRST_WIDE_SYMBOL + (symbol >> 16));
        put(symbol >> 8);
        put(symbol);
      }
      index =
          NaturalSyntax.isNumber(symbol)
              ? encodeNumber(text, index, symbol == NaturalSyntax.NEGATIVE ? ~0 : 0)
              : index + NaturalSyntax.width(symbol);
    }
    // The END symbol is zero, like the padding.
    store(pendingBytes == 0 ? 0 : pending << (Long.SIZE - Byte.SIZE * pendingBytes));
  }

  /** Writes the ASCII text up to the next number or other character, and returns where that is. */
  private int encodeAscii(String text, int from) {
    int[] symbols = asciiSymbols;
    long word = pending;
    int bytes = pendingBytes;
    int index = from;
    for (; index < text.length(); index++) {
      char c = text.charAt(index);
      if (c >= symbols.length || symbols[c] == NaturalSyntax.END) {
        break;
      }
      word = (word << Byte.SIZE) | symbols[c];
      if (++bytes == Long.BYTES) {
        store(word);
        bytes = 0;
      }
    }
    pending = word;
    pendingBytes = bytes;
    return index;
  }

  /** Writes the count of digits, then two a byte. Flipping the bits reverses the order. */
  private int encodeNumber(String text, int index, int flip) {
    int start = NaturalSyntax.significantStart(text, index);
    int point = NaturalSyntax.digitsEnd(text, start);
    int length = point - start;
    put(Math.min(length, LONG_NUMBER) ^ flip);
    for (int shift = 24; length >= LONG_NUMBER && shift >= 0; shift -= Byte.SIZE) {
      put((length >> shift) ^ flip);
    }
    for (int i = start; i < point; i += 2) {
      int second = Math.max(0, NaturalSyntax.digitAt(text, i + 1));
      put(((NaturalSyntax.digitAt(text, i) << 4) | second) ^ flip);
    }
    return !syntax.has(NaturalSyntax.DECIMAL) ? point : encodeFraction(text, point, flip);
  }

  private int encodeFraction(String text, int point, int flip) {
    int end = syntax.fractionEnd(text, point);
    int last = end - 1;
    while (last > point && NaturalSyntax.digitAt(text, last) == 0) {
      last--;
    }
    for (int i = point + 1; i <= last; i++) {
      put((NaturalSyntax.digitAt(text, i) + 1) ^ flip);
    }
    put(flip);
    return end;
  }

  private void put(int oneByte) {
    pending = (pending << Byte.SIZE) | (oneByte & 0xFF);
    if (++pendingBytes == Long.BYTES) {
      store(pending);
    }
  }

  private void store(long word) {
    if (wordCount == words.length) {
      words = Arrays.copyOf(words, Math.addExact(wordCount, wordCount / 2));
    }
    words[wordCount++] = word;
    pendingBytes = 0;
  }
}
