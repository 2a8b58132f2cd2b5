package org.cookbook4j.text.unicode;

import com.ibm.icu.text.Normalizer2;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Normalizes in about linear time. ICU alone sorts marks by insertion, which is quadratic. */
public final class Normalization {
  /** No language puts more marks on a letter, as Unicode's stream-safe format (UAX 15) assumes. */
  private static final int MOST_ORDINARY_MARKS = 30;

  private Normalization() {}

  /** Returns {@code text} in the given form. */
  public static String apply(Normalizer2 form, String text) {
    return form.normalize(hasLongRun(form, text) ? presorted(form, text) : text);
  }

  private static boolean hasLongRun(Normalizer2 form, String text) {
    int run = 0;
    for (int at = 0; at < text.length() && run <= MOST_ORDINARY_MARKS; ) {
      int codePoint = text.codePointAt(at);
      run = form.hasBoundaryBefore(codePoint) ? 0 : run + 1;
      at += Character.charCount(codePoint);
    }
    return run > MOST_ORDINARY_MARKS;
  }

  /** Decomposes the text, and puts each run of marks in canonical order, which is a stable sort. */
  private static String presorted(Normalizer2 form, String text) {
    int[] parts =
        text.codePoints()
            .flatMap(
                c -> {
                  String decomposed = form.getDecomposition(c);
                  return decomposed == null ? IntStream.of(c) : decomposed.codePoints();
                })
            .toArray();
    long[] classAndIndex = new long[parts.length];
    int runStart = 0;
    for (int i = 0; i <= parts.length; i++) {
      int combiningClass = i < parts.length ? form.getCombiningClass(parts[i]) : 0;
      if (combiningClass == 0) {
        Arrays.sort(classAndIndex, runStart, i);
        runStart = i + 1;
      }
      if (i < parts.length) {
        classAndIndex[i] = (long) combiningClass << Integer.SIZE | i;
      }
    }
    StringBuilder sorted = new StringBuilder(parts.length);
    Arrays.stream(classAndIndex).forEach(key -> sorted.appendCodePoint(parts[(int) key]));
    return sorted.toString();
  }
}
