package org.cookbook4j.timemoney.words;

import com.ibm.icu.text.DisplayContext;
import com.ibm.icu.text.MeasureFormat;
import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.text.RelativeDateTimeFormatter;
import com.ibm.icu.text.RelativeDateTimeFormatter.AbsoluteUnit;
import com.ibm.icu.text.RelativeDateTimeFormatter.Direction;
import com.ibm.icu.text.RelativeDateTimeFormatter.RelativeDateTimeUnit;
import com.ibm.icu.text.RelativeDateTimeFormatter.Style;
import com.ibm.icu.text.RuleBasedNumberFormat;
import com.ibm.icu.util.Measure;
import com.ibm.icu.util.MeasureUnit;
import com.ibm.icu.util.ULocale;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The only class that links to ICU. It learns a language's relative phrases by having ICU write
 * them.
 */
final class CldrWords {
  /** Between them, these counts take every plural form of every language. */
  private static final double[] COUNTS = {0, 1, 2, 3, 4, 5, 6, 7, 11, 20, 21, 100, 1.5};

  private static final List<String> UNITS =
      List.of("SECOND", "MINUTE", "HOUR", "DAY", "WEEK", "MONTH", "QUARTER", "YEAR");
  private static final List<Direction> DIRECTIONS =
      List.of(Direction.LAST_2, Direction.LAST, Direction.THIS, Direction.NEXT, Direction.NEXT_2);
  private static final List<String> ENGLISH_DIRECTIONS = List.of("last", "this", "next");
  private static final int LARGEST_SPELLED = 60;

  /** A word of so few letters is likely to have another meaning too. */
  private static final int LONGEST_PLAIN_WORD = 3;

  private static final Pattern NUMBER = Pattern.compile("\\p{Nd}+([.,٫]\\p{Nd}+)?");

  /** A pattern, cut at its number. */
  private record Sample(String before, String after, String unit) {}

  private final ULocale locale;
  private final Vocabulary words;
  private final Map<String, String> translations = new HashMap<>();

  /** The "ago" of each "weeks ago". */
  private final Map<String, String> endings = new HashMap<>();

  private CldrWords(Vocabulary words, Locale locale) {
    this.locale = ULocale.forLocale(locale);
    this.words = words;
  }

  static void addTo(Vocabulary words, Locale locale) {
    CldrWords cldr = new CldrWords(words, locale);
    // For a language that it lacks, ICU would answer in the default locale's.
    if (List.of(ULocale.getAvailableLocales()).contains(new ULocale(cldr.locale.getLanguage()))) {
      for (Style style : Style.values()) {
        cldr.addStyle(style);
      }
      cldr.addUnitNames();
      cldr.addNumbers();
      cldr.translations.forEach(words::translate);
    }
  }

  private void addStyle(Style style) {
    RelativeDateTimeFormatter format =
        RelativeDateTimeFormatter.getInstance(
            locale, NumberFormat.getInstance(locale), style, DisplayContext.CAPITALIZATION_NONE);
    addLengths(format, -1);
    addLengths(format, 1);
    for (int steps = -2; steps <= 2; steps++) {
      define(Kind.NAMED_DAY, steps, format.format(DIRECTIONS.get(steps + 2), AbsoluteUnit.DAY));
    }
    for (int steps = -1; steps <= 1; steps++) {
      addNamed(format, DIRECTIONS.get(steps + 2), ENGLISH_DIRECTIONS.get(steps + 1));
    }
    define(Kind.NOW, 0, format.format(Direction.PLAIN, AbsoluteUnit.NOW));
  }

  private void addNamed(RelativeDateTimeFormatter format, Direction direction, String english) {
    for (String unit : UNITS.subList(UNITS.indexOf("WEEK"), UNITS.size())) {
      String text = format.format(direction, AbsoluteUnit.valueOf(unit));
      // In Vietnamese, "last week" is the "weeks ago" of "2 weeks ago".
      String ending =
          text == null ? "" : endings.getOrDefault(text, text.substring(text.lastIndexOf(' ') + 1));
      if (!ending.isEmpty() && words.term(trimmed(ending)).is(Kind.AFTER_LENGTH)) {
        define(Kind.LATE_DIRECTION, ENGLISH_DIRECTIONS.indexOf(english) - 1, ending);
      } else {
        translate(text, english + " " + unit);
      }
      words.phrases.add(text, english + " " + unit);
    }
    String week = format.format(direction, AbsoluteUnit.WEEK);
    for (DayOfWeek weekday : DayOfWeek.values()) {
      String text = format.format(direction, AbsoluteUnit.valueOf(weekday.name()));
      boolean ofWeek = text != null && week != null && text.contains(week);
      translate(text, english + (ofWeek ? " week " : " ") + weekday);
    }
  }

  private void addLengths(RelativeDateTimeFormatter format, int sign) {
    List<Sample> samples = new ArrayList<>();
    for (String unit : UNITS) {
      for (double count : COUNTS) {
        String text = format.formatNumeric(sign * count, RelativeDateTimeUnit.valueOf(unit));
        String[] sides = NUMBER.split(text, -1);
        String english = " " + unit + (sign < 0 ? " ago" : " hence");
        if (sides.length == 1) {
          translate(text, (int) count + english);
          words.phrases.add(text, (int) count + english);
        } else if (!sides[0].matches("\\p{Cf}*[-+−].*")) {
          words.phrases.add(sides[0] + "#" + sides[1], "#" + english);
          samples.add(new Sample(trimmed(sides[0]), trimmed(sides[1]), unit));
        }
      }
    }
    String ending = sharedEnding(samples);
    boolean unitLeads = samples.stream().allMatch(sample -> leadsWithUnit(sample, samples));
    for (Sample sample : samples) {
      Kind unit = Kind.valueOf(sample.unit + "S");
      if (unitLeads) {
        define(unit, 0, sample.before);
        define(Kind.LEADING_UNIT, sample.after.isEmpty() ? sign : 0, sample.before);
        define(Kind.AFTER_LENGTH, sign, sample.after);
      } else if (!ending.isEmpty()) {
        define(Kind.AROUND_LENGTH, 0, sample.before);
        define(unit, 0, sample.after.substring(0, sample.after.length() - ending.length()));
        define(Kind.AFTER_LENGTH, sign, ending);
        endings.put(sample.after, ending);
      } else if (sample.before.isEmpty()) {
        translate(sample.after, sample.unit + (sign < 0 ? " ago" : " hence"));
      } else {
        define(Kind.BEFORE_LENGTH, sign, sample.before);
        define(unit, 0, sample.after);
      }
    }
  }

  /** Swahili says "days 3 ago". */
  private static boolean leadsWithUnit(Sample sample, List<Sample> samples) {
    return samples.stream()
        .allMatch(other -> other.unit.equals(sample.unit) || !other.before.equals(sample.before));
  }

  /** Returns the words that end the pattern of every unit, as "ago" does. */
  private static String sharedEnding(List<Sample> samples) {
    String first = samples.isEmpty() ? "" : samples.get(0).after;
    for (int start = 0; start < first.length(); start++) {
      String ending = first.substring(start);
      char c = ending.charAt(0);
      if ((Character.isSpaceChar(c) || Character.isIdeographic(c))
          && samples.stream().allMatch(sample -> sample.after.endsWith(ending))) {
        return ending;
      }
    }
    return "";
  }

  private void addUnitNames() {
    for (var width : List.of(MeasureFormat.FormatWidth.WIDE, MeasureFormat.FormatWidth.SHORT)) {
      MeasureFormat format = MeasureFormat.getInstance(locale, width);
      for (MeasureUnit measure : MeasureUnit.getAvailable("duration")) {
        String unit = measure.getSubtype().toUpperCase(Locale.ROOT);
        for (int i = 0; i < COUNTS.length && UNITS.contains(unit) && !unit.equals("QUARTER"); i++) {
          String[] sides = NUMBER.split(format.format(new Measure(COUNTS[i], measure)), -1);
          if (sides.length == 2 && sides[0].isEmpty()) {
            define(Kind.valueOf(unit + "S"), 0, sides[1]);
          }
        }
      }
    }
  }

  private void addNumbers() {
    RuleBasedNumberFormat format =
        new RuleBasedNumberFormat(locale, RuleBasedNumberFormat.SPELLOUT);
    if (!format.getLocale(ULocale.ACTUAL_LOCALE).getLanguage().equals(locale.getLanguage())) {
      return;
    }
    for (String rules : format.getRuleSetNames()) {
      boolean counting = rules.contains("cardinal") || rules.endsWith("numbering");
      for (int value = 1; counting && value <= LARGEST_SPELLED; value++) {
        String text = format.format(value, rules);
        // The lexer reads Han numerals as digits.
        if (!Character.isIdeographic(text.charAt(0))) {
          define(Kind.SPELLED, value, text);
        }
      }
    }
  }

  /** A word that ICU gives two values of one kind is ambiguous. */
  private void define(Kind kind, int value, @Nullable String text) {
    String word = text == null ? "" : trimmed(text);
    if (word.isEmpty()) {
      return;
    }
    boolean plain = (kind.isUnit() || kind == Kind.SPELLED) && word.length() <= LONGEST_PLAIN_WORD;
    for (Term term : words.spellings(word)) {
      if (term.is(kind) && term.value(kind) != value && kind != Kind.SPELLED && !kind.isUnit()) {
        term.define(Kind.AMBIGUOUS, 0);
      }
      if (plain && term.isUnknown()) {
        term.define(Kind.PLAIN, 0);
      }
      term.define(kind, value);
    }
  }

  private void translate(@Nullable String text, String english) {
    String earlier = text == null ? null : translations.put(trimmed(text), english);
    if (earlier != null && !earlier.equals(english)) {
      define(Kind.AMBIGUOUS, 0, text);
    }
  }

  private static String trimmed(String text) {
    return text.replaceAll("^[^\\p{L}]+|[\\h\\p{Cf}]+$", "");
  }
}
