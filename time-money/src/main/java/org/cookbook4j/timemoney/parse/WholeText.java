package org.cookbook4j.timemoney.parse;

import static org.cookbook4j.common.Messages.quote;

import java.time.format.DateTimeParseException;
import java.util.List;
import org.cookbook4j.timemoney.grammar.Step;
import org.cookbook4j.timemoney.words.Lexer;
import org.cookbook4j.timemoney.words.Token;
import org.jspecify.annotations.Nullable;

/** Matches a text that is one date or one range, and nothing else. */
final class WholeText {
  static final int LONGEST = 10_000;

  private WholeText() {}

  /** Returns the match, or throws with the first token that no rule takes. */
  static Match match(Input input, boolean wantsRange) {
    Token first = input.firstToken(input.language.words());
    Match match = attempt(input, wantsRange, first);
    if ((match == null || !match.draft.hasMonthAndDay()) && input.language.needsIcu()) {
      Token translated = Lexer.translated(input.text, input.language.allWords());
      match = translated == null ? match : attempt(input, wantsRange, translated);
    }
    // The other words are slow to load. In English they are names of zones, which follow a time.
    if (match == null
        && (!input.language.isEnglish() || input.text.chars().anyMatch(Character::isDigit))) {
      first = input.firstToken(input.language.allWords());
      match = attempt(input, wantsRange, first);
    }
    if (match == null) {
      throw complaint(input, first, Rules.WHOLE.follow(first).next());
    }
    return match;
  }

  /** Some texts read both as a date and as a range, as "2021-03-04 10:15-11:00" does. */
  static @Nullable Match attempt(Input input, boolean wantsRange, Token first) {
    Rules.Reach reach = Rules.WHOLE.follow(first);
    List<List<Step<Note>>> ways = reach.next().isEdge() ? reach.state().matches() : List.of();
    Match other = null;
    for (int i = 0; i < ways.size(); i++) {
      Match match = Match.of(input, first, reach.next().previous(), ways.get(i), false);
      if (match != null && (match.second != null) == wantsRange) {
        return match;
      }
      other = other == null ? match : other;
    }
    return other;
  }

  /** A text with no digit, such as "n/a", is seldom a date in any language, and gets no option. */
  private static String adviceOnWords(Input input) {
    String lack = input.language.advice();
    return lack.isEmpty() && input.text.chars().anyMatch(Character::isDigit)
        ? " (see DateParser.withLocale or fuzzy)"
        : lack;
  }

  private static DateTimeParseException complaint(Input input, Token first, Token stuck) {
    // In "4 Marsh 2021" the fault is the word, whatever it strands.
    for (Token word = stuck; !word.isEdge(); word = word.next()) {
      if (word.isUnknownWord()) {
        return input.error(word.start, "unknown word " + quote(word.text()) + adviceOnWords(input));
      }
    }
    if (first.next().isEdge() && (first.digits == 10 || first.digits == 13)) {
      return input.error(
          first.start,
          "a bare number could be anything; put @ before a count of seconds or milliseconds since 1970");
    }
    if (!stuck.isEdge()) {
      return input.error(
          stuck.start,
          quote(stuck.text()) + " is no part of a date here" + input.language.advice());
    }
    Token last = stuck.previous();
    return last.touches() && last.isAnyOf(":-/+")
        ? input.error(last.start, "the text is cut short")
        : input.error(0, "it is no whole date" + input.language.advice());
  }
}
