package org.cookbook4j.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EditDistanceTest {
  static int naive(String first, String second, boolean swaps) {
    int[] a = first.codePoints().toArray();
    int[] b = second.codePoints().toArray();
    int[][] table = new int[a.length + 1][b.length + 1];
    for (int i = 0; i <= a.length; i++) {
      for (int j = 0; j <= b.length; j++) {
        int least = i + j;
        if (i > 0 && j > 0) {
          least = Math.min(table[i - 1][j], table[i][j - 1]) + 1;
          least = Math.min(least, table[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
        }
        if (swaps && i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
          least = Math.min(least, table[i - 2][j - 2] + 1);
        }
        table[i][j] = least;
      }
    }
    return table[a.length][b.length];
  }

  static String word(Random random, String alphabet, int length) {
    int[] letters = alphabet.codePoints().toArray();
    return new String(
        random.ints(length, 0, letters.length).map(i -> letters[i]).toArray(), 0, length);
  }

  private static String mistyped(Random random, String text, String alphabet) {
    List<String> letters =
        new ArrayList<>(text.codePoints().mapToObj(Character::toString).toList());
    for (int slips = random.nextInt(30); slips > 0 && letters.size() > 1; slips--) {
      int at = random.nextInt(letters.size() - 1);
      switch (random.nextInt(3)) {
        case 0 -> letters.remove(at);
        case 1 -> letters.add(at, word(random, alphabet, 1));
        default -> Collections.swap(letters, at, at + 1);
      }
    }
    return String.join("", letters);
  }

  @Test
  void agreesWithTheTextbookAtEveryLengthAndLimit() {
    Random random = new Random(1);
    for (int run = 0; run < 4000; run++) {
      String alphabet = List.of("ab", "abqré", "aя😀😁").get(run % 3);
      String a = word(random, alphabet, random.nextInt(run % 2 == 0 ? 12 : 200));
      String b =
          run % 5 == 0 ? word(random, "abя😀", random.nextInt(140)) : mistyped(random, a, alphabet);
      int plain = naive(a, b, false);
      int swapping = naive(a, b, true);
      assertThat(EditDistance.levenshtein(a, b)).as("%s %s", a, b).isEqualTo(plain);
      assertThat(EditDistance.countingSwaps(a, b)).as("%s %s", a, b).isEqualTo(swapping);
      int limit = Math.max(0, swapping - 2 + random.nextInt(5));
      assertThat(EditDistance.levenshtein(a, b, limit))
          .isEqualTo(plain <= limit ? OptionalInt.of(plain) : OptionalInt.empty());
      assertThat(EditDistance.countingSwaps(a, b, limit))
          .isEqualTo(swapping <= limit ? OptionalInt.of(swapping) : OptionalInt.empty());
    }
  }

  @Test
  void aLimitMakesVeryLongTextsAffordable() {
    String middle = word(new Random(1), "acgt", 2_000_000);
    assertThat(EditDistance.levenshtein("x" + middle, middle + "y", 3)).hasValue(2);
    assertThatIllegalArgumentException().isThrownBy(() -> EditDistance.levenshtein("", "", -1));
  }
}
