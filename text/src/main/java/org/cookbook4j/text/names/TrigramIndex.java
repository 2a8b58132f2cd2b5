package org.cookbook4j.text.names;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Lists the names that have each run of three letters, to find the few that are worth scoring.
 * Trigrams survive typing errors, lost spaces and a new order of words.
 */
final class TrigramIndex {
  private static final int BUCKET_BITS_AT_MOST = 20;

  private final int shift;

  /** The names with a trigram in bucket b are {@code holders[starts[b]]} up to the next start. */
  private final int[] starts;

  private final int[] holders;

  /** The weight of all the trigrams of each name. */
  private final float[] totals;

  private record Candidate(int position, float overlap) {}

  TrigramIndex(List<List<Term>> names) {
    // A short list needs few buckets, and a collision only lets one more name be considered.
    shift =
        Math.max(
            Integer.SIZE - BUCKET_BITS_AT_MOST, Integer.numberOfLeadingZeros(names.size()) - 8);
    int[][] buckets = names.stream().map(this::bucketsOf).toArray(int[][]::new);
    starts = new int[(1 << (Integer.SIZE - shift)) + 1];
    for (int[] ofName : buckets) {
      for (int bucket : ofName) {
        starts[bucket]++;
      }
    }
    Arrays.parallelPrefix(starts, Math::addExact);
    holders = new int[starts[starts.length - 1]];
    for (int position = buckets.length - 1; position >= 0; position--) {
      for (int bucket : buckets[position]) {
        holders[--starts[bucket]] = position;
      }
    }
    totals = new float[buckets.length];
    for (int position = 0; position < buckets.length; position++) {
      for (int bucket : buckets[position]) {
        totals[position] += weightOf(bucket);
      }
    }
  }

  /** Returns the positions of up to {@code count} names that share most with this one. */
  IntStream nearest(List<Term> name, long count) {
    float[] shared = new float[totals.length];
    float total = 0;
    for (int bucket : bucketsOf(name)) {
      float weight = weightOf(bucket);
      total += weight;
      for (int i = starts[bucket], end = starts[bucket + 1]; i < end; i++) {
        shared[holders[i]] += weight;
      }
    }
    PriorityQueue<Candidate> kept =
        new PriorityQueue<>(Comparator.comparingDouble(Candidate::overlap));
    float toBeat = 0;
    for (int position = 0; position < shared.length; position++) {
      float both = total + totals[position];
      if (shared[position] > toBeat * both) {
        kept.add(new Candidate(position, shared[position] / both));
        toBeat = kept.size() > count ? kept.remove().overlap : 0;
      }
    }
    return kept.stream().mapToInt(Candidate::position);
  }

  private float weightOf(int bucket) {
    return (float) Math.log(1 + totals.length / (1.0 + starts[bucket + 1] - starts[bucket]));
  }

  private int[] bucketsOf(List<Term> name) {
    IntStream.Builder trigrams = IntStream.builder();
    for (Term term : name) {
      // A word with no weight only counts enough to keep Acme Ltd apart from Acme Inc.
      String meaning = term.word().meaning();
      if (term.weight() == 0) {
        trigrams.add(meaning.hashCode());
      } else {
        String padded = "  " + meaning + " ";
        for (int i = 2; i < padded.length(); i++) {
          trigrams.add(padded.charAt(i - 2) << 20 ^ padded.charAt(i - 1) << 10 ^ padded.charAt(i));
        }
      }
    }
    // Fibonacci hashing: the top bits of the product with 2^32 over the golden ratio.
    return trigrams.build().map(trigram -> (trigram * 0x9E3779B9) >>> shift).distinct().toArray();
  }
}
