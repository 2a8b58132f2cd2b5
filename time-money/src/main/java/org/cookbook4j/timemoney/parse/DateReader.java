package org.cookbook4j.timemoney.parse;

import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** Walks the tokens of a text once, and gives each to the reader of the phrase that it starts. */
public final class DateReader {
  private static final int LONGEST_DATE = 10_000;
  private static final int LONGEST_PROSE = 1_000_000;
  private static final String PUNCTUATION = ",.-/:;_()[]<>{}\"'@|*#";
  private static final int MONTH_SEARCH_TOKENS = 8;

  private final Settings settings;
  private final Language language;

  /** Loads the words of the locale, unless another reader has. */
  public DateReader(Settings settings) {
    this.settings = settings;
    this.language = Language.of(settings.locale());
  }

  /** Reads one text, or throws {@link DateTimeParseException}. */
  public Reading read(String text) {
    Draft draft = new Draft(text, settings, language);
    readPhrases(draft);
    return Resolver.resolve(draft);
  }

  /** Returns the one order that fits a whole column, or {@link Order#UNDECIDED}. */
  public Order inferOrder(Iterable<? extends CharSequence> column) {
    OrderSurvey survey = new OrderSurvey();
    for (CharSequence value : column) {
      Draft draft = new Draft(value.toString(), settings, language);
      draft.survey = survey;
      try {
        readPhrases(draft);
      } catch (DateTimeParseException notADate) {
        continue; // It is reported when it is parsed.
      }
      survey.requireAgreement();
    }
    return survey.result();
  }

  private void readPhrases(Draft draft) {
    int limit = draft.fuzzy ? LONGEST_PROSE : LONGEST_DATE;
    if (draft.text.length() > limit) {
      throw draft.error(limit, "the text is longer than " + limit + " characters");
    }
    Token token = Lexer.tokenize(draft.text, language.words);
    while (!token.isEdge()) {
      Token after = phrase(token, draft);
      if (after != null) {
        draft.adjacent = true;
        token = after;
      } else if (!draft.fuzzy && isCutShort(token, draft)) {
        throw draft.error(token, "the text is cut short");
      } else if (carriesNothing(token)) {
        token = token.next;
      } else if (draft.fuzzy) {
        draft.adjacent = false;
        token = skip(token);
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
    after = after != null ? after : ClockReader.fromNumber(number, draft);
    after = after != null ? after : NamedDateReader.labelled(number, draft);
    after = after != null ? after : NumericDateReader.read(number, draft);
    after = after != null ? after : CompactDateReader.read(number, draft);
    after = after != null ? after : NamedDateReader.fromDay(number, draft);
    return after != null ? after : YearReader.year(number, draft);
  }

  private static @Nullable Token fromWord(Token word, Draft draft) {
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
    return CompactDateReader.markedEpoch(symbol, draft);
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

  /** Steps over a token of prose, and over all of a number such as 10.0.12.25 or 1,200. */
  private static Token skip(Token token) {
    Token last = token;
    while (last.isNumber() && last.next.joinsAnyOf(".,:/-") && !mayStartDate(last.next.next)) {
      last = last.next.next;
    }
    return last.next;
  }

  private static boolean mayStartDate(Token number) {
    return number.looksLikeYear()
        || number.digits >= 8
        || NamedDateReader.afterLinks(number.next).means(Meaning.MONTH);
  }

  private static DateTimeParseException complaint(Token token, Draft draft) {
    // In "4 Marsh 2021" the fault is the word, not the number that it strands.
    Token word = token.isNumber() ? NamedDateReader.afterLinks(token.next) : token;
    if (word.isUnknownWord()) {
      return draft.error(word, "unknown word " + draft.show(word));
    }
    boolean epoch = token.previous.isEdge() && (token.digits == 10 || token.digits == 13);
    return draft.error(
        token,
        draft.show(token)
            + " is no part of a date here"
            + (epoch ? "; put @ before a count of seconds or milliseconds since 1970" : ""));
  }
}
