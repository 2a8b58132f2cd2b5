package org.cookbook4j.timemoney.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;

/** The words of {@code words.properties}. */
final class Vocabulary {
  private static final Properties LISTS = load();

  static final Set<String> MISSING = list("missing").collect(toSet());
  static final Set<String> ALL = folded("all");
  static final Set<String> KINDS_OF_BALANCE = folded("kinds-of-balance");
  static final Set<String> THINGS = folded("things");
  static final Set<String> FILLERS = folded("fillers");
  static final Map<String, Label> PHRASES = new HashMap<>();
  static final Map<String, Label> ENDINGS = new HashMap<>();

  static {
    ALL.forEach(word -> PHRASES.put(word, Label.HINT));
    for (Label label : Label.values()) {
      list(label.name())
          .forEach(word -> (word.startsWith("*") ? ENDINGS : PHRASES).put(fold(word), label));
    }
  }

  private Vocabulary() {}

  /** A {@code ResourceBundle} would do, but loads more classes when a short program starts. */
  private static Properties load() {
    Properties lists = new Properties();
    try (InputStream in =
        requireNonNull(Vocabulary.class.getResourceAsStream("words.properties"))) {
      lists.load(new InputStreamReader(in, UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return lists;
  }

  private static Stream<String> list(String key) {
    return LISTS.containsKey(key) ? Stream.of(LISTS.getProperty(key).split(", ", -1)) : Stream.of();
  }

  private static Set<String> folded(String key) {
    return list(key).map(Vocabulary::fold).collect(toSet());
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
