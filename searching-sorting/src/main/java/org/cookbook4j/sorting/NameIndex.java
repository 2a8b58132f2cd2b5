package org.cookbook4j.sorting;

import static java.util.Objects.requireNonNull;

import java.io.Serial;
import java.io.Serializable;
import java.text.Collator;
import java.text.Normalizer;
import java.text.RuleBasedCollator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.cookbook4j.common.LocaleData;
import org.cookbook4j.sorting.collation.Collation;
import org.jspecify.annotations.Nullable;

/**
 * Files names under the initial of their surname, as the index of a book does.
 *
 * <pre>{@code
 * jshell> NameIndex.of(Locale.ENGLISH).group(List.of("Ada Zola", "Jo Émile", "Al Eden"))
 * {E=[Al Eden, Jo Émile], Z=[Ada Zola]}
 * }</pre>
 *
 * <p>An accented letter files under its base letter unless the locale's alphabet has it as a letter
 * of its own, as Swedish has Å. Leading punctuation is skipped, and a surname that then starts with
 * no letter goes under {@code #}, which comes first. Immutable and thread-safe.
 */
public final class NameIndex implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private static final String OTHER = "#";
  private static final Pattern WORD = Pattern.compile("\\S+", Pattern.UNICODE_CHARACTER_CLASS);
  private static final Pattern LEADING_MARKS = Pattern.compile("^[^\\p{L}\\p{N}]+");

  /** Letters that Unicode does not decompose, and that the JDK's default rules put after Z. */
  private static final Map<String, String> STROKED =
      Map.of("Ø", "O", "Ł", "L", "Đ", "D", "Ħ", "H", "Ŧ", "T");

  private static final List<String> PLAIN_LETTERS =
      List.of("ABCDEFGHIJKLMNOPQRSTUVWXYZÆØ".split(""));
  private static final Map<String, String> LIGATURES = Map.of("Æ", "A", "Œ", "O");

  private final Locale locale;

  @SuppressWarnings("serial") // Serializable if the user's rule is.
  private final @Nullable UnaryOperator<String> surnameRule;

  private NameIndex(Locale locale, @Nullable UnaryOperator<String> surnameRule) {
    this.locale = locale;
    this.surnameRule = surnameRule;
  }

  /** Returns an index in the alphabet of {@code locale} that takes the last word as the surname. */
  public static NameIndex of(Locale locale) {
    return new NameIndex(LocaleData.require(requireNonNull(locale, "locale")), null);
  }

  /** Returns an index that asks {@code rule} for each name's surname. */
  public NameIndex withSurname(UnaryOperator<String> rule) {
    return new NameIndex(locale, requireNonNull(rule, "rule"));
  }

  /** Returns the initials in order, each with its names by surname and then by whole name. */
  public Map<String, List<String>> group(Collection<String> names) {
    Alphabet alphabet = new Alphabet(locale);
    List<Filed> filed = new ArrayList<>();
    for (String name : requireNonNull(names, "names")) {
      requireNonNull(name, "name");
      String surname =
          surnameRule == null ? lastWord(name) : requireNonNull(surnameRule.apply(name), "surname");
      filed.add(
          new Filed(name, alphabet.normalize(LEADING_MARKS.matcher(surname).replaceFirst(""))));
    }
    Collation words = Collation.of(locale, Collation.Detail.CASE);
    KeyOrder<Filed> order =
        KeyOrder.<Filed, byte[]>by(entry -> words.key(entry.surname), Arrays::compareUnsigned)
            .then(
                KeyOrder.<Filed, byte[]>by(
                    entry -> words.key(entry.name), Arrays::compareUnsigned));
    Map<String, List<String>> groups = new LinkedHashMap<>();
    groups.put(OTHER, new ArrayList<>());
    for (Filed entry : order.sorted(filed)) {
      groups
          .computeIfAbsent(alphabet.initial(entry.surname), initial -> new ArrayList<>())
          .add(entry.name);
    }
    groups.values().removeIf(List::isEmpty);
    return groups;
  }

  private static String lastWord(String name) {
    return WORD.matcher(name)
        .results()
        .reduce((earlier, later) -> later)
        .map(word -> word.group())
        .orElse("");
  }

  private record Filed(String name, String surname) {}

  /** The letters that head the groups, for one call. */
  private static final class Alphabet {
    private final Locale locale;
    private final Collator letters;
    private final Map<String, String> foreignLetters = new HashMap<>(STROKED);
    private final Map<Integer, String> initials = new HashMap<>();

    Alphabet(Locale locale) {
      this.locale = locale;
      letters = Collator.getInstance(LocaleData.require(locale));
      letters.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
      letters.setStrength(Collator.PRIMARY);
      if (letters instanceof RuleBasedCollator tailored) {
        foreignLetters.keySet().removeIf(tailored.getRules()::contains);
      }
    }

    String normalize(String surname) {
      String text = Normalizer.normalize(surname, Normalizer.Form.NFKC);
      for (Map.Entry<String, String> letter : foreignLetters.entrySet()) {
        text =
            text.replace(letter.getKey(), letter.getValue())
                .replace(
                    letter.getKey().toLowerCase(Locale.ROOT),
                    letter.getValue().toLowerCase(Locale.ROOT));
      }
      return text;
    }

    String initial(String surname) {
      return surname.isEmpty()
          ? OTHER
          : initials.computeIfAbsent(surname.codePointAt(0), this::heading);
    }

    private String heading(int codePoint) {
      if (!Character.isLetter(codePoint)) {
        return OTHER;
      }
      String letter = Character.toString(codePoint).toUpperCase(locale);
      if (LIGATURES.containsKey(letter) && letters.compare(letter, "Z") < 0) {
        return LIGATURES.get(letter);
      }
      String base =
          Character.toString(Normalizer.normalize(letter, Normalizer.Form.NFD).codePointAt(0));
      if (letters.equals(letter, base)) {
        return base;
      }

      // A letter may sort as another: Ü as Y in Swedish, Ä as Æ in Danish.
      for (String candidate : PLAIN_LETTERS) {
        if (letters.equals(letter, candidate)) {
          return candidate;
        }
      }
      return letter;
    }
  }
}
