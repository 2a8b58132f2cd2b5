package org.cookbook4j.timemoney.parse;

import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The ways into the engine. Each throws {@link DateTimeParseException} for what it cannot read. */
public final class Dates {
  /** A date or a range, and where it stands in a text. */
  public record Found<T>(int start, int end, T value) {}

  private static final Field[] FULL_DATE = {Field.YEAR, Field.MONTH, Field.DAY};

  private Dates() {}

  /** Reads one date. */
  public static Reading read(String text, Settings settings) {
    // The caller may have given Z another meaning.
    Reading quick = settings.zones().isEmpty() ? IsoStamps.read(text) : null;
    if (quick != null) {
      return quick;
    }
    return settings.isFuzzy()
        ? OneDate.in(prose(text, settings))
        : single(WholeText.match(new Input(text, settings, WholeText.LONGEST), false));
  }

  /** Reads one range. */
  public static Range readRange(String text, Settings settings) {
    if (!settings.isFuzzy()) {
      return Ranges.of(WholeText.match(new Input(text, settings, WholeText.LONGEST), true));
    }
    Prose prose = prose(text, settings);
    Match only = WholeText.attempt(prose.input, true, prose.first);
    if (only != null && isRange(only)) {
      return Ranges.of(only);
    }
    only = null;
    for (Match match = prose.next(); match != null; match = prose.next()) {
      if (isRange(match) && (only != null || match.unclear)) {
        throw match.error(
            match.unclear
                ? "is only a part of a range"
                : "is a second range (see DateParser.findRanges)");
      }
      only = isRange(match) ? match : only;
    }
    if (only == null) {
      throw prose.input.error(0, "there is no range in it");
    }
    return Ranges.of(only);
  }

  /** Returns the dates of a text that can be read with certainty. */
  public static List<Found<Reading>> findAll(String text, Settings settings) {
    return find(
        prose(text, settings),
        match -> isDate(match.draft) && isDate(match.end()) ? datesOf(match) : List.of());
  }

  /** Returns the ranges and the periods of a text that can be read with certainty. */
  public static List<Found<Range>> findRanges(String text, Settings settings) {
    return find(
        prose(text, settings),
        match ->
            isRange(match)
                ? List.of(new Found<>(match.first.start, match.last.end, Ranges.of(match)))
                : List.of());
  }

  private static <T> List<Found<T>> find(Prose prose, Function<Match, List<Found<T>>> reader) {
    List<Found<T>> found = new ArrayList<>();
    for (Match match : matches(prose)) {
      try {
        found.addAll(reader.apply(match));
      } catch (DateTimeParseException unsure) {
        // What is ambiguous or impossible is left out.
      }
    }
    return found;
  }

  /** Returns the one order that fits a whole column, or {@link Order#UNDECIDED}. */
  public static Order inferOrder(Iterable<? extends CharSequence> column, Settings settings) {
    OrderSurvey survey = new OrderSurvey();
    for (CharSequence value : column) {
      report(value.toString(), settings, survey);
      survey.requireAgreement();
    }
    return survey.result();
  }

  /**
   * Returns the orders in which a reader would take a value: all of them if it has no numbers to
   * order.
   */
  public static Set<Order> likelyOrders(String text, Settings settings) {
    OrderSurvey survey = new OrderSurvey();
    report(text, settings, survey);
    return survey.likely();
  }

  private static void report(String text, Settings settings, OrderSurvey survey) {
    if (text.length() <= Prose.LONGEST && IsoStamps.read(text) == null) {
      for (Match match : matchesOfCell(new Input(text, settings, Prose.LONGEST))) {
        report(match.draft, survey);
        report(match.end(), survey);
      }
    }
  }

  /** Most cells need only the words that are quick to load. */
  private static List<Match> matchesOfCell(Input input) {
    Match whole = WholeText.attempt(input, false, input.firstToken(input.language.words()));
    if (whole != null) {
      return List.of(whole);
    }
    Prose prose = new Prose(input);
    whole = WholeText.attempt(input, false, prose.first);
    if (whole != null) {
      return List.of(whole);
    }
    return input.settings.isFuzzy() ? matches(prose) : List.of();
  }

  private static void report(Draft draft, OrderSurvey survey) {
    if (draft.numbers != null) {
      draft.numbers.report(survey, draft.input);
    }
  }

  private static Prose prose(String text, Settings settings) {
    return new Prose(new Input(text, settings, Prose.LONGEST));
  }

  private static List<Match> matches(Prose prose) {
    List<Match> matches = new ArrayList<>();
    for (Match match = prose.next(); match != null; match = prose.next()) {
      if (!match.unclear) {
        matches.add(match);
      }
    }
    Match whole = matches.isEmpty() ? prose.whole() : null;
    boolean lone = whole != null && whole.first == whole.last && whole.first.isNumber();
    return whole == null || lone ? matches : List.of(whole);
  }

  private static boolean isDate(Draft draft) {
    return !draft.fragment && !draft.stretch && !draft.isLoneYear();
  }

  private static boolean isRange(Match match) {
    return match.second == null ? Periods.isPeriod(match.draft) : !match.isPair();
  }

  private static List<Found<Reading>> datesOf(Match match) {
    if (match.second == null) {
      return List.of(found(match.draft, single(match)));
    }
    Range ends = Ranges.ends(match);
    List<Found<Reading>> both =
        List.of(found(match.draft, ends.first()), found(match.second, ends.last()));
    boolean any = !match.draft.input.settings.requiresFullDate();
    return both.stream()
        .filter(end -> any || (end.value.has(Field.YEAR) && end.value.has(Field.DAY)))
        .toList();
  }

  private static Found<Reading> found(Draft draft, Reading date) {
    return new Found<>(draft.first.start, draft.last.end, date);
  }

  static Reading single(Match match) {
    requireSingle(match);
    Reading date = Resolver.resolve(match.draft);
    Resolver.requireStated(match.draft, FULL_DATE);
    return date;
  }

  static void requireSingle(Match match) {
    if (match.isPair()) {
      throw match.error("is two dates (see DateParser.findAll)");
    }
    if (match.second != null || match.draft.stretch) {
      throw match.error("is a range, and no one date (see DateParser.parseRange)");
    }
  }
}
