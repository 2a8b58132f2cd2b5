package org.cookbook4j.text.names;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Chooses the cutoff for a list. An address says the same thing several times, so it can lose a
 * field and still be known, but only if no neighbour could be taken for it. How near the addresses
 * of a list come to each other shows how near one that is not on it would come.
 */
final class Cutoffs {
  /** Lets a name of two words have a typo, an initial or a third word, but no contradiction. */
  static final double STRICT = 0.8;

  /** Lets about half of an address be wrong. Below it, a shared town is enough to match. */
  private static final double LOOSEST = 0.4;

  private static final int FEWEST_WORDS_OF_ADDRESS = 5;
  private static final int FEWEST_ADDRESSES = 100;
  private static final int LARGEST_SAMPLE = 400;
  private static final int NEIGHBOURS = 8;

  // The cutoff is this far above what all but one address in twenty score against a neighbour.
  private static final double QUANTILE = 0.95;
  private static final double MARGIN = 0.1;

  private Cutoffs() {}

  static double suiting(List<List<Term>> names, TrigramIndex trigrams) {
    long addresses = names.stream().filter(Cutoffs::isAddress).count();
    if (addresses < FEWEST_ADDRESSES || addresses < names.size() * 3L / 4) {
      return STRICT;
    }
    int size = Math.min(names.size(), LARGEST_SAMPLE);
    double[] scores =
        IntStream.range(0, size)
            .map(i -> (int) ((long) i * names.size() / size))
            .mapToDouble(position -> scoreOfNeighbour(position, names, trigrams))
            .sorted()
            .toArray();
    return Math.max(LOOSEST, Math.min(STRICT, scores[(int) (size * QUANTILE)] + MARGIN));
  }

  private static boolean isAddress(List<Term> name) {
    return name.size() >= FEWEST_WORDS_OF_ADDRESS
        && name.stream().map(Term::text).anyMatch(Word::hasDigit);
  }

  private static double scoreOfNeighbour(
      int position, List<List<Term>> names, TrigramIndex trigrams) {
    List<Term> name = names.get(position);
    return trigrams
        .nearest(name, NEIGHBOURS)
        .filter(other -> other != position)
        .mapToDouble(other -> Alignment.score(name, names.get(other)))
        .max()
        .orElse(0);
  }
}
