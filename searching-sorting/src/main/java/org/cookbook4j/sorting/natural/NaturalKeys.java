package org.cookbook4j.sorting.natural;

import java.util.Arrays;

/**
 * Encodes strings as bytes whose unsigned order is the natural order. No key is a prefix of
 * another. The bytes are packed into words, and the words of all keys into one array.
 */
final class NaturalKeys {
  private static final int FIRST_WIDE_SYMBOL = 0xE0;
  private static final int LONG_NUMBER = 0xFF;

  private final NaturalSyntax syntax;
  private final int[] starts;
  private long[] words;
  private int wordCount;
  private long pending;
  private int pendingBytes;

  NaturalKeys(String[] strings, NaturalSyntax syntax) {
    this.syntax = syntax;
    this.starts = new int[strings.length + 1];
    this.words = new long[Math.max(16, strings.length * 3)];
    for (int i = 0; i < strings.length; i++) {
      encode(strings[i]);
      starts[i + 1] = wordCount;
    }
  }

  int wordCount(int key) {
    return starts[key + 1] - starts[key];
  }

  /** Returns a word of a key, shifted so that signed comparison orders it. */
  long word(int key, int depth) {
    return words[starts[key] + depth] ^ Long.MIN_VALUE;
  }

  private void encode(String text) {
    int index = 0;
    while (index < text.length()) {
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
