package org.cookbook4j.timemoney.parse;

import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** Walks the tokens of a text once, and gives each to the reader of the phrase that it starts. */
final class DateReader {
  static final int LONGEST_DATE = 10_000;
  private static final String PUNCTUATION = ",.-/:;_()[]<>{}\"'@|*#";
  private static final int MONTH_SEARCH_TOKENS = 8;

  private DateReader() {}

  /** Notes the fields of a text that is one date and nothing else. */
  static void readText(Draft draft) {
    if (draft.text.length() > LONGEST_DATE) {
      throw draft.error(LONGEST_DATE, "the text is longer than " + LONGEST_DATE + " characters");
    }
    readTokens(Lexer.tokenize(draft.text, draft.language), draft);
  }

  /** Notes the fields of the tokens up to the closing edge. Each is used or reported. */
  static void readTokens(Token first, Draft draft) {
    Token token = first;
    while (!token.isEdge()) {
      Token after = phrase(token, draft);
      if (after != null) {
        token = after;
      } else if (isCutShort(token, draft)) {
        throw draft.error(token, "the text is cut short");
      } else if (carriesNothing(token)) {
        token = token.next;
      } else {
        throw complaint(token, draft);
      }
    }
  }

  private static @Nullable Token phrase(Token token, Draft draft) {
    if (token.isNumber()) {
      return fromNumber(token, draft);
    }
    return token.isWord() ? fromWord(token, draft) : fromSymbol(token, draft);
  }

  private static @Nullable Token fromNumber(Token number, Draft draft) {
    Token after = RelativeReader.span(number, draft);
    after = after != null ? after : RankReader.read(number, draft);
    after = after != null ? after : ClockReader.fromNumber(number, draft);
    after = after != null ? after : NamedDateReader.labelled(number, draft);
    after = after != null ? after : NumericDateReader.read(number, draft);
    after = after != null ? after : CompactDateReader.read(number, draft);
    after = after != null ? after : NamedDateReader.fromDay(number, draft);
    return after != null ? after : YearReader.year(number, draft);
  }

  private static @Nullable Token fromWord(Token word, Draft draft) {
    if (word.phrase != null) {
      return RelativeReader.foreign(word, word.phrase, draft);
    }
    Token after = ZoneReader.longName(word, draft);
    after = after != null ? after : RelativeReader.fromWord(word, draft);
    after = after != null ? after : ClockWords.fromWord(word, draft);
    after = after != null ? after : CompactDateReader.markedEpoch(word, draft);
    after = after != null ? after : NamedDateReader.fromDay(word, draft);
    if (after == null && word.means(Meaning.MONTH) && !isWeekdayHere(word, draft)) {
      after = NamedDateReader.fromMonth(word, draft);
    }
    after = after != null ? after : ZoneReader.name(word, draft);
    after = after != null ? after : NamedDateReader.weekday(word, draft);
    return after != null ? after : YearReader.era(word, draft);
  }

  private static @Nullable Token fromSymbol(Token symbol, Draft draft) {
    if (symbol.is('+') || symbol.is('-')) {
      Token after = RelativeReader.span(symbol, draft);
      after = after != null ? after : ZoneReader.offset(symbol, draft);
      after = after != null ? after : NumericDateReader.withoutYear(symbol, draft);
      return after != null ? after : NumericDateReader.signedYear(symbol, draft);
    }
    return symbol.is('~')
        ? RelativeReader.span(symbol, draft)
        : CompactDateReader.markedEpoch(symbol, draft);
  }

  /** Spanish "mar" is Tuesday when the month is given elsewhere, and March when it is not. */
  private static boolean isWeekdayHere(Token word, Draft draft) {
    if (!word.means(Meaning.WEEKDAY)) {
      return false;
    }
    Token token = word.next;
    for (int i = 0; i < MONTH_SEARCH_TOKENS; i++, token = token.next) {
      if (token.means(Meaning.MONTH) || (i < 3 && token.joinsAnyOf("/-."))) {
        return !draft.has(Field.WEEKDAY);
      }
    }
    return draft.has(Field.MONTH);
  }

  private static boolean isCutShort(Token last, Draft draft) {
    boolean inTime = last.is(':') && draft.has(Field.HOUR) && !draft.has(Field.SECOND);
    return last.next.isEdge()
        && last.glued
        && last.previous.isNumber()
        && (inTime || last.isAnyOf("-/"));
  }

  private static boolean carriesNothing(Token token) {
    if (token.isWord()) {
      return token.means(Meaning.FILLER)
          || token.means(Meaning.LINK)
          || token.means(Meaning.AT)
          || (token.means(Meaning.TIME_MARK) && token.next.isNumber());
    }
    boolean minusSign = token.is('-') && !token.glued && token.next.glued && token.next.isNumber();
    return token.isAnyOf(PUNCTUATION) && !minusSign;
  }

  private static DateTimeParseException complaint(Token token, Draft draft) {
    // In "4 Marsh 2021" the fault is the word, not the number that it strands.
    Token word = token.isNumber() ? NamedDateReader.afterLinks(token.next) : token;
    if (word.isUnknownWord()) {
      return draft.error(word, "unknown word " + draft.show(word) + Phrases.advice(draft.language));
    }
    boolean epoch = token.previous.isEdge() && (token.digits == 10 || token.digits == 13);
    return draft.error(
        token,
        draft.show(token)
            + " is no part of a date here"
            + (epoch ? "; put @ before a count of seconds or milliseconds since 1970" : ""));
  }
}
