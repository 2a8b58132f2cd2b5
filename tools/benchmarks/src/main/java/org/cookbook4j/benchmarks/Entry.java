package org.cookbook4j.benchmarks;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One row of one chapter's table. Its name is as in {@code text.wrap}. */
record Entry(String chapter, Method method) {
  private static final List<Map.Entry<String, Class<? extends Workloads>>> CHAPTERS =
      List.of(
          Map.entry("text", TextWorkloads.class),
          Map.entry("text", MatchingWorkloads.class),
          Map.entry("files", FileWorkloads.class),
          Map.entry("files", TableWorkloads.class),
          Map.entry("time-money", DateWorkloads.class),
          Map.entry("time-money", CalendarWorkloads.class),
          Map.entry("time-money", MoneyWorkloads.class),
          Map.entry("shortcuts", ShortcutWorkloads.class),
          Map.entry("searching-sorting", SortingWorkloads.class),
          Map.entry("oop", OopWorkloads.class),
          Map.entry("algorithms", AlgorithmWorkloads.class),
          Map.entry("iterators", IteratorWorkloads.class),
          Map.entry("decorators", DecoratorWorkloads.class),
          Map.entry("debugging-testing", DebuggingWorkloads.class),
          Map.entry("command", CommandWorkloads.class));

  /** Returns the rows whose names start with one of the given texts, or all if there is none. */
  static List<Entry> startingWith(List<String> starts) {
    List<Entry> rows =
        CHAPTERS.stream()
            .flatMap(
                chapter ->
                    Stream.of(chapter.getValue().getDeclaredMethods())
                        .filter(method -> method.isAnnotationPresent(Row.class))
                        .map(method -> new Entry(chapter.getKey(), method))
                        .sorted(Comparator.comparing(entry -> entry.row().work())))
            .toList();
    for (String start : starts) {
      if (rows.stream().noneMatch(entry -> entry.name().startsWith(start))) {
        throw new IllegalArgumentException("no chapter or row starts with " + start);
      }
    }
    return rows.stream()
        .filter(entry -> starts.isEmpty() || starts.stream().anyMatch(entry.name()::startsWith))
        .toList();
  }

  String name() {
    return chapter + "." + method.getName();
  }

  Row row() {
    return requireNonNull(method.getAnnotation(Row.class));
  }

  /** Builds the input, and checks that both sides give the same answer on it. */
  Race race(int scale) throws Exception {
    Workloads workloads =
        (Workloads) method.getDeclaringClass().getDeclaredConstructor().newInstance();
    workloads.setScale(scale);
    Race race = (Race) method.invoke(workloads);
    race.requireAgreement(name());
    return race;
  }
}
