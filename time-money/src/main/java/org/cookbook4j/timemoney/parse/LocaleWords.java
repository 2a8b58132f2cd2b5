package org.cookbook4j.timemoney.parse;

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

/** Adds a language to the standard words, from the JDK's locale data. */
final class LocaleWords {
  private static final List<TextStyle> STYLES =
      List.of(
          TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT, TextStyle.SHORT_STANDALONE);
  private static final int SHORTEST_ABBREVIATION = 3;

  /** A run of one pattern letter, quoted text, or any other character. */
  private static final Pattern PATTERN_PART = Pattern.compile("([a-zA-Z])\\1*|'([^']*)'|(.)");

  /**
   * A field, with the literal letters that touch it, once fields are marked as {M} and the like.
   */
  private static final Pattern AFFIXED_NAME =
      Pattern.compile("([\\p{L}\\p{M}]*)\\{([ME])}([\\p{L}\\p{M}]*)");

  private final Locale locale;
  private final Vocabulary words = StandardWords.create();
  private final Set<String> layouts = new LinkedHashSet<>();

  private LocaleWords(Locale locale) {
    this.locale = locale;
    for (FormatStyle style : FormatStyle.values()) {
      layouts.add(layout(style, style, locale));
    }
  }

  static Vocabulary create(Locale locale) {
    LocaleWords builder = new LocaleWords(locale);
    builder.addLiterals();
    builder.addNames(Meaning.MONTH, "M", builder.names(ChronoField.MONTH_OF_YEAR, 12));
    builder.addNames(Meaning.WEEKDAY, "E", builder.names(ChronoField.DAY_OF_WEEK, 7));
    builder.addDayPeriodsAndEras();
    SpokenWords.addTo(builder.words, locale);
    ZoneAbbreviations.addLocal(builder.words, locale);
    return builder.words;
  }

  /** Returns the order of the locale's all-numeric dates. */
  static Order order(Locale locale) {
    String layout = layout(FormatStyle.SHORT, null, locale);
    int day = layout.indexOf("{d}");
    if (layout.indexOf("{y}") < day) {
      return Order.YEAR_FIRST;
    }
    return day < layout.indexOf("{M}") ? Order.DAY_FIRST : Order.MONTH_FIRST;
  }

  /** Returns a localized pattern with its quotes removed and each field as {letter}. */
  private static String layout(FormatStyle date, @Nullable FormatStyle time, Locale locale) {
    String pattern =
        DateTimeFormatterBuilder.getLocalizedDateTimePattern(
            date, time, IsoChronology.INSTANCE, locale);
    return PATTERN_PART
        .matcher(pattern)
        .replaceAll(part -> part.group(1) != null ? "{$1}" : "$2$3");
  }

  private void addLiterals() {
    for (String layout : layouts) {
      for (String literal : layout.split("\\{.}|[^\\p{L}\\p{M}{]+", -1)) {
        if (!literal.isEmpty()) {
          words.define(
              words.term(literal).means(Meaning.LABEL) ? Meaning.FILLER : Meaning.LINK, literal);
        }
      }
    }
  }

  private List<Name> names(ChronoField field, int count) {
    List<Name> names = new ArrayList<>();
    for (TextStyle style : STYLES) {
      DateTimeFormatter format =
          new DateTimeFormatterBuilder().appendText(field, style).toFormatter(locale);
      for (int value = 1; value <= count; value++) {
        String name = withoutDot(format.format(LocalDate.EPOCH.with(field, value)));
        names.add(new Name(name, value));
        if (style.asNormal() == TextStyle.FULL && !Character.isDigit(name.charAt(0))) {
          words.term(name).define(Meaning.FULL_NAME, 0);
        }
      }
    }
    names.removeIf(name -> Character.isDigit(name.text().charAt(0)));
    return names;
  }

  private void addNames(Meaning meaning, String letter, List<Name> names) {
    List<Name> spellings = new ArrayList<>(names);
    for (String layout : layouts) {
      // Hebrew, for one, writes "in March" as one word.
      Matcher affixed = AFFIXED_NAME.matcher(layout);
      while (affixed.find()) {
        if (affixed.group(2).equals(letter) && !affixed.group().matches(".*\\p{IsHan}.*")) {
          for (Name name : names) {
            spellings.add(
                new Name(affixed.group(1) + name.text() + affixed.group(3), name.value()));
          }
        }
      }
    }
    defineUnique(meaning, spellings);
    // People and other locale data cut names at other lengths.
    List<Name> abbreviations = new ArrayList<>();
    for (Name name : names) {
      for (int end = SHORTEST_ABBREVIATION; end < name.text().length(); end++) {
        String start = name.text().substring(0, end);
        if (start
                .chars()
                .allMatch(c -> Chars.isLetter(Chars.fold((char) c)) && !Chars.isUnspaced((char) c))
            && words.match(start, 0) == null) {
          abbreviations.add(new Name(start, name.value()));
        }
      }
    }
    defineUnique(meaning, abbreviations);
  }

  /** Defines each name, except those that fold to the same word as a name of another value. */
  private void defineUnique(Meaning meaning, List<Name> names) {
    Map<Term, Set<Integer>> values = new HashMap<>();
    for (Name name : names) {
      values.computeIfAbsent(words.term(name.text()), term -> new HashSet<>()).add(name.value());
    }
    values.forEach(
        (term, candidates) -> {
          if (candidates.size() == 1) {
            term.define(meaning, candidates.iterator().next());
          } else {
            term.forget(meaning);
          }
        });
  }

  private void addDayPeriodsAndEras() {
    DateTimeFormatter period = DateTimeFormatter.ofPattern("a", locale);
    words
        .term(withoutDot(period.format(LocalTime.MIDNIGHT)))
        .define(Meaning.DAY_PERIOD, DayPeriod.AM.index());
    words
        .term(withoutDot(period.format(LocalTime.NOON)))
        .define(Meaning.DAY_PERIOD, DayPeriod.PM.index());
    for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
      words.term(withoutDot(IsoEra.CE.getDisplayName(style, locale))).define(Meaning.ERA, 0);
      words
          .term(withoutDot(IsoEra.BCE.getDisplayName(style, locale)))
          .define(Meaning.ERA, Draft.BEFORE_COMMON_ERA);
    }
  }

  private static String withoutDot(String name) {
    return name.endsWith(".") ? name.substring(0, name.length() - 1) : name;
  }

  private record Name(String text, int value) {}
}
