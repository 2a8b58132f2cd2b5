package org.cookbook4j.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cookbook4j.files.Documents;

/** Counts the words that {@link Documents} shares with the texts that Apache Tika has written. */
public final class DocumentWords {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]{2,}");

  private int files;
  private int refused;
  private long ours;
  private long theirs;
  private long shared;

  private DocumentWords() {}

  /** Takes the folder of the documents, and that of Tika's texts. */
  public static void main(String[] arguments) throws IOException {
    Map<String, DocumentWords> byFormat = new TreeMap<>();
    try (Stream<Path> documents = Files.list(Path.of(arguments[0]))) {
      for (Path file : documents.sorted().toList()) {
        byFormat
            .computeIfAbsent(Documents.format(file).name(), format -> new DocumentWords())
            .add(file, Path.of(arguments[1], file.getFileName() + ".txt"));
      }
    }
    System.out.println(
        "| Format | Files | We refuse | Tika's words | Of those, we have | Of ours, Tika has |");
    System.out.println("|---|---|---|---|---|---|");
    byFormat.forEach((format, count) -> System.out.println(count.row(format)));
  }

  private void add(Path file, Path tikaText) throws IOException {
    Set<String> expected = wordsOf(Files.exists(tikaText) ? Files.readString(tikaText) : "");
    files++;
    theirs += expected.size();
    try {
      Set<String> found = wordsOf(Documents.text(file));
      ours += found.size();
      shared += found.stream().filter(expected::contains).count();
    } catch (IOException e) {
      refused++;
      System.err.println(e.getMessage());
    }
  }

  private static Set<String> wordsOf(String text) {
    return WORD.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toSet());
  }

  private String row(String format) {
    return String.format(
        Locale.US,
        "| %s | %d | %d | %,d | %.1f%% | %.1f%% |",
        format,
        files,
        refused,
        theirs,
        100.0 * shared / theirs,
        100.0 * shared / ours);
  }
}
