package org.cookbook4j.timemoney.words;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.chrono.IsoChronology;
import java.time.chrono.IsoEra;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Adds a language's names and the words of its date formats, from the JDK's locale data. */
final class LocaleWords {
  private static final List<TextStyle> STYLES =
      List.of(
          TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT, TextStyle.SHORT_STANDALONE);
  private static final int SHORTEST_ABBREVIATION = 3;
  private static final int AFTERNOON = 2;

  /** A run of one pattern letter, quoted text, or any other character. */
  private static final Pattern PATTERN_PART = Pattern.compile("([a-zA-Z])\\1*|'([^']*)'|(.)");

  /**
   * A field, with the literal letters that touch it, once fields are marked as {M} and the like.
   */
  private static final Pattern AFFIXED_NAME =
      Pattern.compile("([\\p{L}\\p{M}]*)\\{([ME])}([\\p{L}\\p{M}]*)");

  /** A field, or a literal word with its point. */
  private static final Pattern LITERAL = Pattern.compile("\\{.}|([\\p{L}\\p{M}]+(\\.|’ )?)");

  private record Name(String text, int value) {}

  private final Locale locale;
  private final Vocabulary words;
  private final Set<String> layouts = new LinkedHashSet<>();

  private LocaleWords(Vocabulary words, Locale locale) {
    this.words = words;
    this.locale = locale;
    for (FormatStyle style : FormatStyle.values()) {
      layouts.add(layout(style, style, locale));
    }
  }

  static void addTo(Vocabulary words, Locale locale) {
    LocaleWords builder = new LocaleWords(words, locale);
    builder.addLiterals();
    builder.addNames(Kind.MONTH, "M", builder.names(ChronoField.MONTH_OF_YEAR, 12));
    builder.addNames(Kind.WEEKDAY, "E", builder.names(ChronoField.DAY_OF_WEEK, 7));
    builder.addHalvesAndEras();
  }

  /** Returns a localized pattern with its quotes removed and each field as {letter}. */
  static String layout(FormatStyle date, @Nullable FormatStyle time, Locale locale) {
    String pattern =
        DateTimeFormatterBuilder.getLocalizedDateTimePattern(
            date, time, IsoChronology.INSTANCE, locale);
    return PATTERN_PART
        .matcher(pattern)
        .replaceAll(part -> part.group(1) != null ? "{$1}" : "$2$3");
  }

  private void addLiterals() {
    for (String layout : layouts) {
      for (Matcher literal = LITERAL.matcher(layout); literal.find(); ) {
        if (literal.group(1) != null) {
          String word = literal.group(1).strip();
          boolean label = words.spellings(word).stream().anyMatch(LocaleWords::isLabel);
          words.define(label ? Kind.FILLER : Kind.LINK, 0, word);
        }
      }
    }
  }

  private static boolean isLabel(Term term) {
    return term.kinds.get(Kind.YEAR_LABEL.index(), Kind.OCLOCK.index() + 1).cardinality() > 0;
  }

  private List<Name> names(ChronoField field, int count) {
    List<Name> names = new ArrayList<>();
    for (TextStyle style : STYLES) {
      DateTimeFormatter format =
          new DateTimeFormatterBuilder().appendText(field, style).toFormatter(locale);
      for (int value = 1; value <= count; value++) {
        String name = format.format(LocalDate.EPOCH.with(field, value));
        // 三月 is a number and its label.
        if (Character.isDigit(name.charAt(0)) || name.matches("\\p{IsHan}+月")) {
          continue;
        }
        boolean full = style.asNormal() == TextStyle.FULL;
        names.add(new Name(full || words.term(name).is(Kind.FULL) ? name : dotted(name), value));
        if (full) {
          words.define(Kind.FULL, 0, name);
        }
      }
    }
    return names;
  }

  private void addNames(Kind kind, String letter, List<Name> names) {
    List<Name> spellings = new ArrayList<>(names);
    for (String layout : layouts) {
      // Hebrew, for one, writes "in March" as one word.
      Matcher affixed = AFFIXED_NAME.matcher(layout);
      while (affixed.find()) {
        if (affixed.group(2).equals(letter) && !affixed.group().matches(".*\\p{IsHan}.*")) {
          for (Name name : names) {
            spellings.add(new Name(affixed.group(1) + name.text + affixed.group(3), name.value));
          }
        }
      }
    }
    defineUnique(kind, spellings);
    // People and other locale data cut names at other lengths.
    List<Name> cuts = new ArrayList<>();
    for (Name name : names) {
      for (int end = SHORTEST_ABBREVIATION; end < name.text.length(); end++) {
        String start = name.text.substring(0, end);
        if (start.chars().allMatch(LocaleWords::isSpacedLetter) && words.match(start, 0) == null) {
          cuts.add(new Name(dotted(start), name.value));
        }
      }
    }
    defineUnique(kind, cuts);
    cuts.forEach(cut -> words.define(Kind.CUT, 0, cut.text));
  }

  private static boolean isSpacedLetter(int c) {
    return Chars.isLetter(Chars.fold((char) c)) && !Chars.isUnspaced((char) c);
  }

  /** Defines each name, except those that fold to the same word as a name of another value. */
  private void defineUnique(Kind kind, List<Name> names) {
    Map<Term, Set<Integer>> values = new HashMap<>();
    for (Name name : names) {
      for (Term term : words.spellings(name.text)) {
        values.computeIfAbsent(term, unused -> new HashSet<>()).add(name.value);
      }
    }
    values.forEach(
        (term, candidates) -> {
          if (candidates.size() == 1) {
            term.define(kind, candidates.iterator().next());
          } else {
            term.forget(kind);
          }
        });
  }

  private void addHalvesAndEras() {
    DateTimeFormatter half = DateTimeFormatter.ofPattern("a", locale);
    words.define(Kind.AM_PM, 0, half.format(LocalTime.MIDNIGHT));
    words.define(Kind.AM_PM, AFTERNOON, half.format(LocalTime.NOON));
    for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
      words.define(Kind.ERA, 0, IsoEra.CE.getDisplayName(style, locale));
      words.define(Kind.ERA, -1, IsoEra.BCE.getDisplayName(style, locale));
    }
  }

  private static String dotted(String name) {
    return name.endsWith(".") ? name : name + ".";
  }
}
