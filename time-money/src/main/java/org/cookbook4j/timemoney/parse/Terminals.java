package org.cookbook4j.timemoney.parse;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.cookbook4j.timemoney.grammar.Rule;
import org.cookbook4j.timemoney.parse.Phrase.Kind;
import org.jspecify.annotations.Nullable;

/** The terminals of the {@link SpanGrammar}: classes of tokens, and conditions on a place. */
final class Terminals {
  private static final Set<String> NOT_PLURAL =
      Set.of("this", "thus", "does", "unless", "across", "plus", "always", "towards", "perhaps");
  private static final Set<String> IRREGULAR_PAST =
      Set.of("done", "ran", "built", "sent", "read", "complete", "written", "made", "took");

  /** The languages that write 15.45 for a time. */
  private static final Set<String> DOTTED_CLOCKS = Set.of("da", "fi", "id", "nb", "nn", "no", "sv");

  /** Longer words are not looked at. */
  private static final int LONGEST_WORD = 24;

  private Terminals() {}

  static Rule<Window> named(String name) {
    String inner = name.length() > 2 ? name.substring(1, name.length() - 1) : "";
    if (name.startsWith("'")) {
      return token(token -> token.isAnyOf(inner));
    }
    if (name.startsWith("\"")) {
      Set<String> words = Set.copyOf(List.of(inner.split("\\s+", -1)));
      return word(words::contains);
    }
    if (name.matches("#?\\d.*")) {
      String[] ends = name.replace("#", "").split("\\.\\.", -1);
      int least = Integer.parseInt(ends[0]);
      int most = Integer.parseInt(ends[ends.length - 1]);
      int digits = Math.max(2, ends[ends.length - 1].length());
      return name.startsWith("#")
          ? token(t -> t.digits >= least && t.digits <= most)
          : token(t -> t.isNumber() && t.digits <= digits && t.value >= least && t.value <= most);
    }
    Rule<Window> rule = condition(name);
    rule = rule != null ? rule : shape(name);
    return rule != null ? rule : meaning(name);
  }

  /** These take no token. */
  private static @Nullable Rule<Window> condition(String name) {
    return switch (name) {
      case "~" -> here((window, token) -> token.glued);
      case "_" -> here((window, token) -> !token.glued);
      case "START" -> here((window, token) -> token.previous.isEdge() && !token.isEdge());
      case "END" -> here((window, token) -> token.isEdge());
      case "BREAK" -> here((window, token) -> token.breaks > 0);
      case "INLINE" -> here((window, token) -> token.breaks == 0);
      case "FOREIGN" -> here((window, token) -> !window.language.isEnglish());
      case "DOTS" ->
          here((window, token) -> DOTTED_CLOCKS.contains(window.language.locale.getLanguage()));
      case "CAPITAL" -> here((window, token) -> Character.isUpperCase(window.firstChar(token)));
      case "LOWER" -> here((window, token) -> Character.isLowerCase(window.firstChar(token)));
      case "FULL" -> here((window, token) -> token.means(Meaning.FULL_NAME));
      case "BARE" -> here((window, token) -> token.means(Meaning.BARE_PART_OF_DAY));
      case "UNSPACED" ->
          here(
              (window, token) ->
                  isUnspacedWord(window, token) || isUnspacedWord(window, token.previous));
      case "UNSPACED_LABEL" -> here((window, t) -> Chars.isUnspaced(window.firstChar(t.next)));
      case "EXISTS" -> here((window, token) -> startsExistingDate(token));
      default -> null;
    };
  }

  private static @Nullable Rule<Window> shape(String name) {
    return switch (name) {
      case "NUMBER" -> token(Token::isNumber);
      case "ROUND" -> token(token -> token.isNumber() && token.value % 5 == 0);
      case "UNKNOWN" -> token(Token::isUnknownWord);
      case "LETTERS" -> token((window, t) -> t.isWord() && !Chars.isUnspaced(window.firstChar(t)));
      case "COMPACT" -> token(Terminals::isCompactDate);
      case "COMPACT_TIME" -> token(Terminals::isCompactTime);
      // 2010-11 is more often a season or a financial year than a month.
      case "SEASON" -> token(t -> t.isNumber() && (t.previous.previous.value + 1) % 100 == t.value);
      case "PLURAL" -> {
        Rule<Window> plural =
            word(w -> w.length() > 3 && w.endsWith("s") && !NOT_PLURAL.contains(w));
        Rule<Window> lower = named("LOWER");
        yield (window, starts) -> plural.ends(window, lower.ends(window, starts));
      }
      case "PAST_VERB" ->
          word(w -> (w.length() > 4 && w.endsWith("ed")) || IRREGULAR_PAST.contains(w));
      case "ZONE" -> token(Terminals::isZone);
      case "UTC" -> token(t -> new ZoneName.Exact(ZoneOffset.UTC).equals(t.term.zone));
      case "LONG_ZONE" -> Terminals::afterLongZoneNames;
      default -> null;
    };
  }

  private static Rule<Window> meaning(String name) {
    return switch (name) {
      case "SUFFIX" -> means(Meaning.ORDINAL_SUFFIX);
      case "T" -> means(Meaning.TIME_MARK);
      case "AGO" -> means(Meaning.SPAN_SUFFIX);
      case "HALF_PAST" -> means(Meaning.MINUTES_FROM_HOUR);
      case "LETTER_PERIOD" -> means(Meaning.DAY_PERIOD_LETTER);
      // German "am" opens a date.
      case "PERIOD" -> token(t -> t.means(Meaning.DAY_PERIOD) && !t.means(Meaning.FILLER));
      case "UNIT" -> token(Shift::isUnit);
      case "LONG_UNIT" ->
          token(t -> t.end - t.start > 2 && (t.means(Meaning.DAYS) || t.means(Meaning.MONTHS)));
      case "YEARS" -> token(token -> token.labels(Field.YEAR));
      case "MONTHS" -> token(token -> token.labels(Field.MONTH));
      case "DAYS" -> token(token -> token.labels(Field.DAY));
      case "HOURS" -> token(token -> token.labels(Field.HOUR));
      case "MINUTES" -> token(token -> token.labels(Field.MINUTE));
      case "SECONDS" -> token(token -> token.labels(Field.SECOND));
      case "OCLOCK" -> named("\"o'clock oclock o_clock uhr बजे\"");
      case "FOREIGN_LENGTH" -> phrase(Kind.LENGTH);
      case "FOREIGN_PERIOD" -> phrase(Kind.PERIOD);
      case "FOREIGN_DAY" -> phrase(Kind.DAY);
      case "FOREIGN_WEEKDAY" -> phrase(Kind.WEEKDAY);
      case "FOREIGN_NOW" -> phrase(Kind.NOW);
      default -> means(Meaning.valueOf(name));
    };
  }

  private static boolean isUnspacedWord(Window window, Token token) {
    return token.isWord() && Chars.isUnspaced(window.firstChar(token));
  }

  private static Rule<Window> here(BiPredicate<Window, Token> test) {
    return Rule.condition((window, place) -> test.test(window, window.get(place)));
  }

  private static Rule<Window> token(Predicate<Token> test) {
    return Rule.token((window, place) -> test.test(window.get(place)));
  }

  private static Rule<Window> token(BiPredicate<Window, Token> test) {
    return Rule.token((window, place) -> test.test(window, window.get(place)));
  }

  private static Rule<Window> word(Predicate<String> test) {
    return Rule.token(
        (window, place) -> {
          Token token = window.get(place);
          return token.isWord()
              && token.end - token.start <= LONGEST_WORD
              && test.test(window.spelling(place));
        });
  }

  private static Rule<Window> means(Meaning meaning) {
    return token(token -> token.means(meaning));
  }

  private static Rule<Window> phrase(Kind kind) {
    return token(token -> token.phrase != null && token.phrase.kind() == kind);
  }

  /** Tells whether three joined numbers are a date in some order. */
  private static boolean startsExistingDate(Token first) {
    Token second = first.ahead(2);
    Token third = first.ahead(4);
    if (!first.isNumber()
        || first.digits > 4
        || !second.isSmall()
        || !third.isNumber()
        || third.digits > 4) {
      return false;
    }
    int leapYear = 2000;
    return UnorderedDate.exists(leapYear, second.intValue(), first.intValue())
        || UnorderedDate.exists(leapYear, first.intValue(), second.intValue())
        || (first.digits != 1
            && UnorderedDate.exists(leapYear, second.intValue(), third.intValue()));
  }

  private static boolean isCompactDate(Token number) {
    boolean timed = number.digits == 12 || number.digits == 14 || number.digits == 17;
    return (number.digits == 8 || (timed && number.slice(8, 2) < 24 && number.slice(10, 2) < 60))
        && CompactDateReader.startsWithModernDate(number);
  }

  private static boolean isCompactTime(Token number) {
    return (number.digits == 4 || number.digits == 6 || number.digits == 9)
        && number.slice(0, 2) < 24
        && number.slice(2, 2) < 60
        && (number.digits == 4 || number.slice(4, 2) < 60);
  }

  /** In small letters, "cat", "west" and French "est" are words. */
  static boolean isZone(Window window, Token word) {
    if (!word.isWord()) {
      return false;
    }
    String name = window.text.substring(word.start, word.end);
    String upper = name.toUpperCase(Locale.ROOT);
    ZoneName zone = word.term.zone;
    if (zone == null) {
      return window.settings.zones().containsKey(upper);
    }
    return name.equals(upper)
        || (zone instanceof ZoneName.Region && Character.isUpperCase(name.charAt(0)))
        || upper.matches("Z|UTC|GMT|COORD.*|GREEN.*|[CMPJ][SD]T|CES?T")
        || (window.language.isEnglish() && upper.matches("E[SD]T"));
  }

  /** Takes a name of several words from the JDK's locale data, such as "Pacific Standard Time". */
  private static long afterLongZoneNames(Window window, long starts) {
    long ends = 0;
    for (long rest = starts; rest != 0; rest &= rest - 1) {
      int place = Long.numberOfTrailingZeros(rest);
      Token word = window.get(place);
      Token name =
          mayStartZoneName(window, word)
              ? window.language.zoneNames().match(window.text, word.start)
              : null;
      // After the time in a log line, GET is not Georgia's time.
      if (name != null && name.end - name.start > ZoneReader.LONGEST_ABBREVIATION) {
        while (place < Long.SIZE - 1
            && !window.get(place).isEdge()
            && window.get(place).start < name.end) {
          place++;
        }
        ends |= 1L << place;
      }
    }
    return ends;
  }

  /** The names are slow to load, and an English one has the word "Time". */
  private static boolean mayStartZoneName(Window window, Token word) {
    if (!word.isWord() || !window.language.isEnglish()) {
      return word.isWord() && ZoneReader.hasUnknownWordNear(word);
    }
    for (int i = 1; i <= 4; i++) {
      if (window.text.startsWith("Time", word.ahead(i).start)) {
        return true;
      }
    }
    return false;
  }
}
