package org.cookbook4j.debugging.frozen;

import static org.cookbook4j.debugging.frozen.Numbering.marksIn;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Tells the identifiers of a value apart by where they stand and by what they are linked to, and
 * never by what they are. This is colour refinement, as Weisfeiler and Leman used it on graphs.
 * Where two have the same role, either may come first, so one is singled out and the rest follows.
 */
final class Roles {
  /** Each round visits every mark, and a large value gets fewer rounds. */
  private static final int MOST_VISITS = 300_000;

  private static final int FEWEST_ROUNDS = 4;

  private final Phrase whole;
  private final Map<String, Integer> numbers;
  private Map<String, Long> roles = new HashMap<>();
  private int roundsLeft;

  /** Takes the numbers that identifiers have, as a view that shows those given later too. */
  Roles(Phrase whole, Map<String, Integer> numbers) {
    this.whole = whole;
    this.numbers = numbers;
    roundsLeft = Math.max(FEWEST_ROUNDS, MOST_VISITS / marksIn(whole.flat()).size());
    refine();
    for (var twin = anyTwin(); twin.isPresent() && roundsLeft > 0; twin = anyTwin()) {
      roles.merge(twin.get(), 1L, Roles::mix);
      refine();
    }
  }

  /** Returns a hash that does not depend on what the identifiers are, or on the order in a set. */
  long shapeOf(Phrase phrase) {
    long shape = Numbering.blind(phrase.opening()).hashCode();
    for (String mark : marksIn(phrase.opening())) {
      shape = mix(mix(shape, numbers.getOrDefault(mark, 0)), roles.getOrDefault(mark, 0L));
    }
    for (Phrase item : phrase.items()) {
      shape = phrase.isSorted() ? shape + mix(0, shapeOf(item)) : mix(shape, shapeOf(item));
    }
    return shape;
  }

  private void refine() {
    for (long before = -1; roundsLeft > 0 && before != countRoles(); roundsLeft--) {
      before = countRoles();
      Map<String, Long> finer = new HashMap<>(roles);
      addPlaces(whole, 0, finer);
      roles = finer;
    }
  }

  private long countRoles() {
    return roles.values().stream().distinct().count();
  }

  private Optional<String> anyTwin() {
    return roles.keySet().stream().collect(Collectors.groupingBy(roles::get)).entrySet().stream()
        .filter(role -> role.getValue().size() > 1)
        .min(Comparator.comparing(Map.Entry::getKey))
        .map(role -> role.getValue().get(0));
  }

  private void addPlaces(Phrase phrase, long place, Map<String, Long> finer) {
    List<String> marks = marksIn(phrase.opening());
    for (int i = 0; i < marks.size(); i++) {
      finer.merge(marks.get(i), mix(place, -1L - i), Long::sum);
    }
    for (int i = 0; i < phrase.items().size(); i++) {
      Phrase item = phrase.items().get(i);
      if (Numbering.hasMarks(item)) {
        addPlaces(item, mix(place, phrase.isSorted() ? shapeOf(item) : i), finer);
      }
    }
  }

  /** The multiplier is 2^64 divided by the golden ratio, which spreads bits well. */
  private static long mix(long hash, long value) {
    long product = (Long.rotateLeft(hash, 31) + value + 1) * 0x9E3779B97F4A7C15L;
    return product ^ (product >>> 29);
  }
}
