package org.cookbook4j.benchmarks;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Made-up words, drawn with the skew of natural language. */
final class Corpus {
  static final String LATIN = "eeeeeeetttttaaaaooooiiiinnnnsssshhhrrrddllcumwfgypbvkjxqz";
  static final String CYRILLIC = "ооооооеееееааааиииинннтттсссррввллкмдпуяыьгзбчйхжшюцщэф";

  private final SplittableRandom random;
  private final List<String> words;
  private final double[] cumulative;

  Corpus(SplittableRandom random, String letters, int size) {
    this.random = random;
    Set<String> distinct = new LinkedHashSet<>();
    while (distinct.size() < size) {
      distinct.add(
          random
              .ints(random.nextInt(3, 12), 0, letters.length())
              .mapToObj(i -> letters.substring(i, i + 1))
              .collect(Collectors.joining()));
    }
    words = List.copyOf(distinct);
    cumulative = IntStream.rangeClosed(1, size).mapToDouble(rank -> 1.0 / rank).toArray();
    Arrays.parallelPrefix(cumulative, Double::sum);
  }

  /** Returns the words from the most common down. */
  List<String> words() {
    return words;
  }

  /** Draws a word by Zipf's law. */
  String word() {
    int found =
        Arrays.binarySearch(cumulative, random.nextDouble(cumulative[cumulative.length - 1]));
    return words.get(found >= 0 ? found : -found - 1);
  }

  String text(int length) {
    StringBuilder text = new StringBuilder();
    while (text.length() < length) {
      text.append(word()).append(random.nextInt(12) == 0 ? ".\n" : " ");
    }
    return text.substring(0, length);
  }
}
