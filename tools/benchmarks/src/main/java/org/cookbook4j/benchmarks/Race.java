package org.cookbook4j.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The same job done by us and by a peer, and the test that their answers agree. */
record Race(Callable<?> ours, Callable<?> peer, BiPredicate<Object, Object> agree) {
  /** What one side does with one item. */
  interface Step<T> {
    @Nullable Object apply(T item) throws Exception;
  }

  static Race of(Callable<?> ours, Callable<?> peer) {
    return new Race(ours, peer, Objects::deepEquals);
  }

  /** Makes one call for each item. Both sides go through the same loop, and pay for it alike. */
  static <T> Race each(List<? extends T> items, Step<T> ours, Step<T> peer) {
    List<T> copy = new ArrayList<>(items);
    return of(() -> answers(copy, ours), () -> answers(copy, peer));
  }

  private static <T> List<@Nullable Object> answers(List<T> items, Step<T> step) throws Exception {
    @Nullable Object[] answers = new Object[items.size()];
    for (int i = 0; i < answers.length; i++) {
      answers[i] = step.apply(items.get(i));
    }
    return Arrays.asList(answers);
  }

  /** Compares a part or a form of the answers, where the two sides follow different rules. */
  Race comparing(Function<Object, ?> form) {
    return new Race(ours, peer, (a, b) -> agree.test(form.apply(a), form.apply(b)));
  }

  Race comparingText() {
    return comparing(Object::toString);
  }

  Race comparingTextWithout(String regex) {
    return comparing(answer -> answer.toString().replaceAll(regex, ""));
  }

  /** Lets one answer in ten differ, where the two sides follow different rules for rare items. */
  Race agreeingMostly() {
    return new Race(ours, peer, (a, b) -> areMostlyEqual((List<?>) a, (List<?>) b));
  }

  private static boolean areMostlyEqual(List<?> a, List<?> b) {
    return a.size() == b.size()
        && IntStream.range(0, a.size()).filter(i -> !a.get(i).equals(b.get(i))).count()
            <= a.size() / 10;
  }

  /** For answers that are random, or only near each other: each must pass the test. */
  Race eachPassing(Predicate<Object> test) {
    return new Race(ours, peer, (a, b) -> test.test(a) && test.test(b));
  }

  void requireAgreement(String name) throws Exception {
    Object a = ours.call();
    Object b = peer.call();
    if (!agree.test(a, b)) {
      String first = String.valueOf(a);
      String second = String.valueOf(b);
      int from = Math.max(0, StringUtils.indexOfDifference(first, second) - 40);
      throw new AssertionError(
          "the answers of %s differ:%n%s%n%s"
              .formatted(
                  name, StringUtils.mid(first, from, 120), StringUtils.mid(second, from, 120)));
    }
  }
}
