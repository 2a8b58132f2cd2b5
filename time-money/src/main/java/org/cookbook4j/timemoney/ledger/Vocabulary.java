package org.cookbook4j.timemoney.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The words of {@code labels.txt}, folded. */
final class Vocabulary {
  private static final Map<String, Set<String>> SECTIONS = load();

  static final Set<String> ALL = section("all");
  static final Set<String> KINDS_OF_BALANCE = section("kinds of balance");
  static final Set<String> THINGS = section("things");
  static final Set<String> FILLERS = section("fillers");
  static final Map<String, Label> PHRASES = new HashMap<>();
  static final Map<String, Label> ENDINGS = new HashMap<>();

  static {
    ALL.forEach(word -> PHRASES.put(word, Label.HINT));
    for (Label label : Label.values()) {
      section(label.name()).forEach(phrase -> PHRASES.put(phrase, label));
      section("*" + label.name()).forEach(ending -> ENDINGS.put(ending, label));
    }
  }

  private Vocabulary() {}

  private static Set<String> section(String name) {
    return SECTIONS.getOrDefault(name, Set.of());
  }

  private static Map<String, Set<String>> load() {
    Map<String, Set<String>> sections = new HashMap<>();
    try (InputStream in = requireNonNull(Vocabulary.class.getResourceAsStream("labels.txt"))) {
      String section = "";
      for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
        if (line.startsWith("[")) {
          section = line.substring(1, line.length() - 1);
        } else if (!line.isEmpty() && !line.startsWith("#")) {
          for (String entry : line.replace(", ", ",").split(",", -1)) {
            String name = entry.startsWith("*") ? "*" + section : section;
            sections.computeIfAbsent(name, unused -> new HashSet<>()).add(fold(entry));
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return sections;
  }

  /** Returns the letters in lower case and without accents, with one space between words. */
  static String fold(String text) {
    StringBuilder folded = new StringBuilder();
    String decomposed = Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD);
    for (int i = 0; i < decomposed.length(); i++) {
      char c = decomposed.charAt(i);
      if (Character.isLetter(c)) {
        folded.append(c);
      } else if (Character.getType(c) != Character.NON_SPACING_MARK
          && !folded.isEmpty()
          && folded.charAt(folded.length() - 1) != ' ') {
        folded.append(' ');
      }
    }
    return Normalizer.normalize(folded, Normalizer.Form.NFC).strip();
  }
}
