package org.cookbook4j.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cookbook4j.decorators.Lazy;
import org.cookbook4j.shortcuts.Unchecked;

/** Real text, words and paths, from the Debian system that the benchmarks run on. */
final class Debian {
  /** The texts of the common licences, about 250 kB of English prose. */
  static final String PROSE =
      Unchecked.call(() -> Files.list(Path.of("/usr/share/common-licenses")))
          .filter(file -> !Files.isSymbolicLink(file))
          .sorted()
          .map(Unchecked.function(file -> Files.readString(file).replace('\f', ' ') + "\n\n"))
          .collect(Collectors.joining());

  static final List<String> LINES = squeezed(PROSE.lines());

  /** The paragraphs of the prose, each on one line. */
  static final List<String> PARAGRAPHS = squeezed(Pattern.compile("\n\\s*\n").splitAsStream(PROSE));

  static final List<String> WORDS =
      Pattern.compile("[A-Za-z]+").matcher(PROSE).results().map(MatchResult::group).toList();

  private static final int MOST_PATHS = 50_000;
  private static final Lazy<List<String>> PATHS = Lazy.of(Unchecked.supplier(Debian::walk));

  private Debian() {}

  private static List<String> squeezed(Stream<String> texts) {
    return texts
        .map(text -> text.strip().replaceAll("\\s+", " "))
        .filter(text -> !text.isEmpty())
        .toList();
  }

  /** Returns the words of the package wamerican that have only small letters. */
  static List<String> lowerCaseWords() {
    return Unchecked.call(() -> Files.readAllLines(Path.of("/usr/share/dict/american-english")))
        .stream()
        .filter(word -> word.chars().allMatch(c -> c >= 'a' && c <= 'z'))
        .toList();
  }

  /** Returns 50,000 of those words, in random order. */
  static List<String> dictionary() {
    List<String> words = new ArrayList<>(lowerCaseWords());
    Collections.shuffle(words, new Random(1));
    return List.copyOf(words.subList(0, 50_000));
  }

  /** Returns the misspellings that the package codespell lists, each with its correction. */
  static Map<String, String> misspellings() throws IOException {
    Path list = Path.of("/usr/lib/python3/dist-packages/codespell_lib/data/dictionary.txt");
    return Files.readAllLines(list).stream()
        .map(line -> line.split("->", 2))
        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
  }

  /** Returns 50,000 paths below /usr, in random order. */
  static List<String> paths() {
    return PATHS.get();
  }

  private static List<String> walk() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("/usr"))) {
      List<String> paths = new ArrayList<>(files.map(Path::toString).limit(MOST_PATHS).toList());
      Collections.shuffle(paths, new Random(1));
      return List.copyOf(paths);
    }
  }
}
