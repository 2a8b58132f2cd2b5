package org.cookbook4j.timemoney.cldr;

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
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The only class that links to ICU. It learns the phrases by having ICU write them. */
public final class CldrPhrases {
  /** Between them, these counts take every plural form of every language. */
  private static final double[] COUNTS = {0, 1, 2, 3, 4, 5, 6, 7, 11, 20, 21, 100, 1.5};

  private static final int LARGEST_SPELLED = 60;
  private static final Pattern NUMBER = Pattern.compile("\\p{Nd}+([.,٫]\\p{Nd}+)?");
  private static final Map<Direction, Integer> DIRECTIONS =
      Map.of(
          Direction.LAST_2, -2,
          Direction.LAST, -1,
          Direction.THIS, 0,
          Direction.NEXT, 1,
          Direction.NEXT_2, 2);
  private static final Map<Unit, MeasureUnit> MEASURES =
      Map.of(
          Unit.SECOND, MeasureUnit.SECOND,
          Unit.MINUTE, MeasureUnit.MINUTE,
          Unit.HOUR, MeasureUnit.HOUR,
          Unit.DAY, MeasureUnit.DAY,
          Unit.WEEK, MeasureUnit.WEEK,
          Unit.MONTH, MeasureUnit.MONTH,
          Unit.YEAR, MeasureUnit.YEAR);

  /** A pattern, cut at its number. */
  private record Sample(String before, String after, Unit unit, double count) {}

  private final ULocale locale;
  private final Phrasebook book;

  private CldrPhrases(Locale locale, Phrasebook book) {
    this.locale = ULocale.forLocale(locale);
    this.book = book;
  }

  /** Gives the book the phrases of a locale's language. */
  public static void collect(Locale locale, Phrasebook book) {
    CldrPhrases phrases = new CldrPhrases(locale, book);
    // For a language that it lacks, ICU would answer in the default locale's.
    if (List.of(ULocale.getAvailableLocales())
        .contains(new ULocale(phrases.locale.getLanguage()))) {
      for (Style style : Style.values()) {
        phrases.addStyle(style);
      }
      phrases.addUnitNames();
      phrases.addNumbers();
      EverydayPhrases.addTo(book, locale.getLanguage());
    }
  }

  private void addStyle(Style style) {
    RelativeDateTimeFormatter format =
        RelativeDateTimeFormatter.getInstance(
            locale, NumberFormat.getInstance(locale), style, DisplayContext.CAPITALIZATION_NONE);
    addLengths(format, -1);
    addLengths(format, 1);
    DIRECTIONS.forEach((direction, steps) -> addNamed(format, direction, steps));
    String now = format.format(Direction.PLAIN, AbsoluteUnit.NOW);
    if (now != null) {
      book.now(now);
    }
  }

  private void addNamed(RelativeDateTimeFormatter format, Direction direction, int steps) {
    String day = format.format(direction, AbsoluteUnit.DAY);
    if (day != null) {
      book.day(day, steps);
    }
    if (Math.abs(steps) > 1) {
      return;
    }
    for (Unit unit : List.of(Unit.WEEK, Unit.MONTH, Unit.QUARTER, Unit.YEAR)) {
      String text = format.format(direction, AbsoluteUnit.valueOf(unit.name()));
      if (text != null) {
        book.period(text, steps, unit);
      }
    }
    String week = format.format(direction, AbsoluteUnit.WEEK);
    for (DayOfWeek weekday : DayOfWeek.values()) {
      String text = format.format(direction, AbsoluteUnit.valueOf(weekday.name()));
      if (text != null && week != null && text.contains(week)) {
        book.weekdayOfWeek(text, steps, weekday.getValue());
      } else if (text != null) {
        book.weekday(text, steps, weekday.getValue());
      }
    }
  }

  private void addLengths(RelativeDateTimeFormatter format, int direction) {
    List<Sample> samples = new ArrayList<>();
    for (Unit unit : Unit.values()) {
      for (double count : COUNTS) {
        String text =
            format.formatNumeric(direction * count, RelativeDateTimeUnit.valueOf(unit.name()));
        String[] sides = NUMBER.split(text, -1);
        // "+3 h" is all that some languages have, and it is also an offset.
        if (sides[0].matches("\\p{Cf}*[-+−].*")) {
          continue;
        }
        book.pattern(String.join("" + Phrasebook.NUMBER, sides), direction, (int) count, unit);
        if (sides.length == 2) {
          samples.add(new Sample(sides[0], sides[1], unit, count));
        }
      }
    }
    addFrame(samples, direction);
  }

  /** Where all units have the same words around them, those go around any length. */
  private void addFrame(List<Sample> samples, int direction) {
    if (samples.isEmpty() || samples.stream().map(Sample::before).distinct().count() > 1) {
      return;
    }
    String first = samples.get(0).after;
    int start = 0;
    while (start < first.length() && !isSharedEnding(first.substring(start), samples)) {
      start++;
    }
    String ending = first.substring(start);
    if (samples.get(0).before.isBlank() && ending.isBlank()) {
      return;
    }
    book.frame(samples.get(0).before, ending, direction);
    for (Sample sample : samples) {
      boolean onlyForOne =
          samples.stream().noneMatch(other -> other.after.equals(sample.after) && other.count == 5);
      book.unit(
          sample.after.substring(0, sample.after.length() - ending.length()),
          sample.unit,
          sample.count == 1 && onlyForOne && EverydayPhrases.dropsOne(locale.getLanguage()));
    }
  }

  private static boolean isSharedEnding(String ending, List<Sample> samples) {
    char first = ending.charAt(0);
    boolean startsWord = Character.isSpaceChar(first) || Character.isIdeographic(first);
    return startsWord && samples.stream().allMatch(sample -> sample.after.endsWith(ending));
  }

  private void addUnitNames() {
    for (var width : List.of(MeasureFormat.FormatWidth.WIDE, MeasureFormat.FormatWidth.SHORT)) {
      MeasureFormat format = MeasureFormat.getInstance(locale, width);
      MEASURES.forEach(
          (unit, measure) -> {
            for (double count : COUNTS) {
              String[] sides = NUMBER.split(format.format(new Measure(count, measure)), -1);
              if (sides.length == 2 && sides[0].isEmpty()) {
                book.unit(sides[1], unit, false);
              }
            }
          });
    }
  }

  private void addNumbers() {
    RuleBasedNumberFormat format =
        new RuleBasedNumberFormat(locale, RuleBasedNumberFormat.SPELLOUT);
    if (!format.getLocale(ULocale.ACTUAL_LOCALE).getLanguage().equals(locale.getLanguage())) {
      return;
    }
    for (String rules : format.getRuleSetNames()) {
      if (rules.contains("cardinal") || rules.endsWith("numbering")) {
        for (int value = 1; value <= LARGEST_SPELLED; value++) {
          book.number(format.format(value, rules), value);
        }
      }
    }
  }
}
