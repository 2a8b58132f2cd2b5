package org.cookbook4j.timemoney.parse;

import java.time.format.DateTimeParseException;
import java.util.List;

/** The ways into the engine. */
public final class Dates {
  /** A date, and where it stands in a text. */
  public record Found(int start, int end, Reading reading) {}

  private Dates() {}

  /** Reads one text, or throws {@link DateTimeParseException}. */
  public static Reading read(String text, Settings settings) {
    // The caller may have given Z another meaning.
    Reading quick = settings.zones().isEmpty() ? IsoStamps.read(text) : null;
    if (quick != null) {
      return quick;
    }
    if (settings.isFuzzy()) {
      return OneDate.in(new Prose(text, settings));
    }
    Draft draft = new Draft(text, settings, Language.of(settings.locale()));
    DateReader.readText(draft);
    return Resolver.resolve(draft);
  }

  /** Returns the dates of a text that can be read with certainty. */
  public static List<Found> findAll(String text, Settings settings) {
    return AllDates.in(new Prose(text, settings));
  }

  /** Returns the one order that fits a whole column, or {@link Order#UNDECIDED}. */
  public static Order inferOrder(Iterable<? extends CharSequence> column, Settings settings) {
    OrderSurvey survey = new OrderSurvey();
    for (CharSequence value : column) {
      String text = value.toString();
      try {
        if (settings.isFuzzy()) {
          new Prose(text, settings).survey(survey);
        } else if (IsoStamps.read(text) == null) {
          Draft draft = new Draft(text, settings, Language.of(settings.locale()));
          draft.survey = survey;
          DateReader.readText(draft);
        }
      } catch (DateTimeParseException notADate) {
        continue; // It is reported when it is parsed.
      }
      survey.requireAgreement();
    }
    return survey.result();
  }
}
