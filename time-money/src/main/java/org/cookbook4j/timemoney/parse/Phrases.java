package org.cookbook4j.timemoney.parse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cookbook4j.common.OptionalLibrary;
import org.cookbook4j.timemoney.cldr.CldrPhrases;
import org.cookbook4j.timemoney.cldr.Phrasebook;
import org.cookbook4j.timemoney.cldr.Unit;
import org.cookbook4j.timemoney.parse.Phrase.Kind;
import org.cookbook4j.timemoney.parse.Phrase.Part;
import org.cookbook4j.timemoney.parse.PhraseTrie.Match;
import org.jspecify.annotations.Nullable;

/**
 * The relative phrases of one language: whole ones, and the frames, counts and units that make up
 * longer ones. They stay out of the {@link Vocabulary}, where their short words would spoil other
 * dates. It is filled once and then only read.
 */
final class Phrases implements Phrasebook {
  /** The class came with ICU 64, the oldest version that has every phrase. */
  private static final OptionalLibrary ICU =
      new OptionalLibrary(
          "com.ibm.icu:icu4j:79.1",
          "com.ibm.icu.text.RelativeDateTimeFormatter$FormattedRelativeDateTime");

  private static final String MISSING_LIBRARY = missingLibrary();
  private static final int MOST_PARTS = 7;

  /** Shorter forms of a unit are abbreviations, which need their number. */
  private static final int SHORTEST_NOUN = 3;

  private record Frame(PhraseTrie<Boolean> ending, int direction) {}

  private final PhraseTrie<Phrase> whole = new PhraseTrie<>();
  private final PhraseTrie<Frame> frames = new PhraseTrie<>();
  private final PhraseTrie<Unit> units = new PhraseTrie<>();
  private final PhraseTrie<Unit> singleUnits = new PhraseTrie<>();
  private final PhraseTrie<BigDecimal> numbers = new PhraseTrie<>();
  private final PhraseTrie<Boolean> fillers = new PhraseTrie<>();

  private Phrases() {}

  static Phrases of(Locale locale) {
    Phrases phrases = new Phrases();
    if (MISSING_LIBRARY.isEmpty()) {
      CldrPhrases.collect(locale, phrases);
    }
    return phrases;
  }

  private static String missingLibrary() {
    try {
      ICU.require(Phrases.class, "reading a relative phrase in this language");
      return "";
    } catch (IllegalStateException absent) {
      return "; " + absent.getMessage();
    }
  }

  /** Returns what to add to an error that the absence of ICU may have caused. */
  static String advice(Language language) {
    return language.isEnglish() ? "" : MISSING_LIBRARY;
  }

  /** Returns a token for the phrase that starts where a token does, or else that token. */
  Token extend(Token token, String text) {
    Match<Phrase> best = longestWhole(text, token.start);
    if (token.isNumber() || token.isWord()) {
      for (Match<Frame> frame : frames.matches(text, token.start)) {
        Match<Phrase> framed = framed(frame, text);
        best = framed != null && (best == null || framed.end() > best.end()) ? framed : best;
      }
    }
    if (best == null
        || best.end() < token.end
        || (best.end() == token.end && !token.isUnknownWord())) {
      return token;
    }
    Token phrase = Token.word(token.start, best.end(), Term.UNKNOWN);
    phrase.phrase = best.value();
    return phrase;
  }

  private @Nullable Match<Phrase> longestWhole(String text, int start) {
    Match<Phrase> best = null;
    for (Match<Phrase> match : whole.matches(text, start)) {
      Phrase phrase = match.value();
      BigDecimal count = match.number();
      if (best != null && best.end() == match.end()) {
        phrase = Phrase.AMBIGUOUS;
      } else if (count != null) {
        phrase = Phrase.of(Kind.LENGTH, phrase.direction(), count, phrase.parts().get(0).unit());
      }
      best = new Match<>(phrase, match.end(), null);
    }
    return best;
  }

  /** Reads the counts and units after the start of a frame, and then its ending. */
  private @Nullable Match<Phrase> framed(Match<Frame> frame, String text) {
    List<Part> parts = new ArrayList<>();
    Match<Phrase> best = null;
    for (int at = frame.end(); parts.size() < MOST_PARTS; ) {
      Match<Part> part = part(text, at);
      if (part == null) {
        Match<Boolean> filler = only(fillers.matches(text, at));
        part = filler == null ? null : part(text, filler.end());
      }
      if (part == null) {
        break;
      }
      parts.add(part.value());
      Match<Boolean> ending = only(frame.value().ending.matches(text, part.end()));
      if (ending != null) {
        Phrase phrase = new Phrase(Kind.LENGTH, frame.value().direction, 0, List.copyOf(parts));
        best = new Match<>(phrase, ending.end(), null);
      }
      at = part.end();
      at += at < text.length() && Chars.fold(text.charAt(at)) == ',' ? 1 : 0;
    }
    return best;
  }

  private @Nullable Match<Part> part(String text, int start) {
    Match<BigDecimal> count = PhraseTrie.number(text, PhraseTrie.afterGap(text, start));
    count = count != null ? count : only(numbers.matches(text, start));
    Match<Unit> unit =
        only(count == null ? singleUnits.matches(text, start) : units.matches(text, count.end()));
    return unit == null
        ? null
        : new Match<>(
            new Part(count == null ? BigDecimal.ONE : count.value(), unit.value()),
            unit.end(),
            null);
  }

  /** Returns the longest match, unless it has two meanings. */
  private static <T> @Nullable Match<T> only(List<Match<T>> matches) {
    int last = matches.size() - 1;
    boolean tied = last > 0 && matches.get(last - 1).end() == matches.get(last).end();
    return last < 0 || tied ? null : matches.get(last);
  }

  @Override
  public void pattern(String text, int direction, int count, Unit unit) {
    int fixed = text.indexOf(NUMBER) < 0 ? count : 0;
    whole.add(text, Phrase.of(Kind.LENGTH, direction, BigDecimal.valueOf(fixed), unit));
  }

  @Override
  public void day(String text, int days) {
    whole.add(text, new Phrase(Kind.DAY, days, 0, List.of()));
  }

  @Override
  public void period(String text, int direction, Unit unit) {
    whole.add(text, Phrase.of(Kind.PERIOD, direction, BigDecimal.ONE, unit));
  }

  @Override
  public void weekday(String text, int direction, int weekday) {
    whole.add(text, new Phrase(Kind.WEEKDAY, direction, weekday, List.of()));
  }

  @Override
  public void weekdayOfWeek(String text, int direction, int weekday) {
    whole.add(
        text,
        new Phrase(Kind.PERIOD, direction, weekday, List.of(new Part(BigDecimal.ONE, Unit.WEEK))));
  }

  @Override
  public void now(String text) {
    whole.add(text, new Phrase(Kind.NOW, 0, 0, List.of()));
  }

  @Override
  public void frame(String before, String after, int direction) {
    PhraseTrie<Boolean> ending = new PhraseTrie<>();
    ending.add(after, true);
    frames.add(before, new Frame(ending, direction));
  }

  @Override
  public void unit(String text, Unit unit, boolean meansOne) {
    long letters = text.chars().filter(Character::isLetter).count();
    if (letters > 0) {
      units.add(text, unit);
    }
    if (meansOne && letters >= SHORTEST_NOUN && !text.contains(".")) {
      singleUnits.add(text, unit);
    }
  }

  @Override
  public void number(String text, int value) {
    numbers.add(text, BigDecimal.valueOf(value));
  }

  @Override
  public void filler(String text) {
    fillers.add(text, true);
  }
}
