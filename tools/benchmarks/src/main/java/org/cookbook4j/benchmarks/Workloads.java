package org.cookbook4j.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rows of one chapter, and their input. Each row gets a new instance. A check of growth raises
 * the scale, which makes lists longer, and each line or paragraph too.
 */
abstract class Workloads {
  final SplittableRandom random = new SplittableRandom(20_050_318);
  private int scale = 1;

  void setScale(int scale) {
    this.scale = scale;
  }

  int scaled(int size) {
    return size * scale;
  }

  /** Returns what a supplier gives, a scaled number of times. */
  <T> List<T> some(int count, Supplier<T> supplier) {
    return Stream.generate(supplier).limit(scaled(count)).toList();
  }

  <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  String prose() {
    return Debian.PROSE.repeat(scale);
  }

  /** Returns 10,000 words of prose, in its order and with its repeats. */
  List<String> words() {
    return cycled(Debian.WORDS, scaled(10_000));
  }

  /** Returns 5,000 distinct words, in random order. */
  List<String> keys() {
    return List.copyOf(Debian.dictionary().subList(0, scaled(5_000)));
  }

  /** Returns 2,000 lines of prose. */
  List<String> lines() {
    return lengthened(Debian.LINES.subList(0, 2_000));
  }

  List<String> paragraphs() {
    return lengthened(Debian.PARAGRAPHS);
  }

  /** Returns 5,000 paths. */
  List<String> paths() {
    return cycled(Debian.paths(), scaled(5_000));
  }

  /** Returns the names of the world's countries in some languages, from the JDK's data. */
  List<String> countries(String... languages) {
    return lengthened(
        Stream.of(languages)
            .flatMap(
                language ->
                    Stream.of(Locale.getISOCountries())
                        .map(code -> Locale.forLanguageTag("und-" + code))
                        .map(country -> country.getDisplayCountry(Locale.forLanguageTag(language))))
            .toList());
  }

  List<Sale> sales(int count) {
    return Sale.some(scaled(count), random);
  }

  /** Returns 1,000 days of ten years. */
  List<LocalDate> days() {
    return some(1_000, () -> LocalDate.of(2020, 1, 1).plusDays(random.nextInt(3_653)));
  }

  /** Returns a temporary file, which goes when the process ends. */
  static Path file(String ending, CharSequence text) throws IOException {
    Path file = Files.createTempFile("workload", ending);
    file.toFile().deleteOnExit();
    return Files.writeString(file, text);
  }

  /** Passes each item to a container, and returns that. */
  static <C, T> C filled(C container, List<T> items, BiConsumer<C, T> add) {
    for (T item : items) {
      add.accept(container, item);
    }
    return container;
  }

  private static List<String> cycled(List<String> items, int count) {
    return IntStream.range(0, count).mapToObj(i -> items.get(i % items.size())).toList();
  }

  private List<String> lengthened(List<String> texts) {
    return texts.stream().map(text -> String.join(" ", Collections.nCopies(scale, text))).toList();
  }
}
