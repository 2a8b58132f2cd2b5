package org.cookbook4j.acceptance.shipping;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** A way to make a tool with options set, and some work whose answer depends on those options. */
public record Sample<T>(Callable<T> maker, Work<T> work) {
  interface Work<T> {
    Object on(T tool) throws Exception;
  }

  static <T> Sample<T> of(Callable<T> maker, Work<T> work) {
    return new Sample<>(maker, work);
  }

  public static List<Sample<?>> all() {
    return Stream.of(
            TextSamples.text(),
            TextSamples.files(),
            TimeSamples.dates(),
            TimeSamples.calendars(),
            TimeSamples.money(),
            DataSamples.shortcuts(),
            DataSamples.sorting(),
            DataSamples.oopAndAlgorithms(),
            DataSamples.iteratorsAndDecorators())
        .flatMap(List::stream)
        .toList();
  }

  public T make() throws Exception {
    return maker.call();
  }

  /** Throws unless the copy answers as a new tool does. */
  @SuppressWarnings("unchecked") // A copy of another type fails the work.
  public void check(Object copy) throws Exception {
    String expected = String.valueOf(work.on(make()));
    String actual = String.valueOf(work.on((T) copy));
    if (!actual.equals(expected)) {
      throw new AssertionError("the copy answers " + actual + ", not " + expected);
    }
  }
}
