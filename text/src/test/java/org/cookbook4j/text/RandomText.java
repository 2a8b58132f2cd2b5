package org.cookbook4j.text;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded strings over small alphabets, where overlaps and edge cases are common. */
final class RandomText {
  static final List<String> AWKWARD =
      List.of(
          "a",
          "B",
          "ß",
          "é",
          "e\u0301",
          "日",
          "😀",
          "👍🏽",
          "🇫",
          "\u200D",
          "\uFE0F",
          "\uD83D",
          "\uDE00",
          " ",
          "-",
          "\t",
          "\r",
          "\n",
          "\u001B",
          "\u001B[1m",
          "\0",
          "&",
          "$");

  private RandomText() {}

  static String of(SplittableRandom random, List<String> alphabet, int fewest, int most) {
    return random
        .ints(random.nextInt(fewest, most + 1), 0, alphabet.size())
        .mapToObj(alphabet::get)
        .collect(Collectors.joining());
  }

  static List<String> samples(List<String> alphabet, int count, int most) {
    SplittableRandom random = new SplittableRandom(1);
    return Stream.generate(() -> of(random, alphabet, 0, most)).limit(count).toList();
  }
}
