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

/** Real text, words and paths, from the Debian system that the benchmarks run on. */
final class Debian {
  private static final int MOST_PATHS = 50_000;

  private Debian() {}

  /** Returns the texts of the common licences, about 250 kB of English prose. */
  static String prose() throws IOException {
    StringBuilder all = new StringBuilder();
    try (Stream<Path> files = Files.list(Path.of("/usr/share/common-licenses"))) {
      for (Path file : files.filter(each -> !Files.isSymbolicLink(each)).sorted().toList()) {
        all.append(Files.readString(file).replace('\f', ' ')).append("\n\n");
      }
    }
    return all.toString();
  }

  /** Returns the paragraphs of the prose, each on one line. */
  static List<String> paragraphs() throws IOException {
    return Stream.of(prose().split("\n\\s*\n", -1))
        .map(text -> text.strip().replaceAll("\\s+", " "))
        .filter(text -> !text.isEmpty())
        .toList();
  }

  /** Returns the words of the prose, in its order and with its repeats. */
  static List<String> words() throws IOException {
    return Pattern.compile("[A-Za-z]+").matcher(prose()).results().map(MatchResult::group).toList();
  }

  /** Returns the words of the package wamerican that have only small letters. */
  static List<String> lowerCaseWords() throws IOException {
    return Files.readAllLines(Path.of("/usr/share/dict/american-english")).stream()
        .filter(word -> word.chars().allMatch(c -> c >= 'a' && c <= 'z'))
        .toList();
  }

  /** Returns 50,000 of those words, in random order. */
  static List<String> dictionary() throws IOException {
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

  /** Returns paths below /usr, in random order. */
  static List<String> paths() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("/usr"))) {
      List<String> paths =
          files
              .map(Path::toString)
              .limit(MOST_PATHS)
              .collect(Collectors.toCollection(ArrayList::new));
      Collections.shuffle(paths, new Random(1));
      return paths;
    }
  }
}
