package org.cookbook4j.timemoney.parse;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.cookbook4j.timemoney.grammar.State;
import org.cookbook4j.timemoney.grammar.Step;
import org.cookbook4j.timemoney.words.Kind;
import org.cookbook4j.timemoney.words.Token;
import org.jspecify.annotations.Nullable;

/** Finds the matches of a running text, in order, each when it is asked for. */
final class Prose {
  static final int LONGEST = 1_000_000;

  final Input input;
  final Token first;
  private Token position;
  private @Nullable Match earlier;
  private @Nullable Match upcoming;

  Prose(Input input) {
    this.input = input;
    // The other words are slow to load. In English they are names such as "Pacific Standard Time".
    boolean plain = input.language.isEnglish() && !input.text.contains(" Time");
    first = input.firstToken(plain ? input.language.words() : input.language.allWords());
    position = first;
  }

  /** Returns the match of the whole text, if that may be taken for a date without being asked. */
  @Nullable Match whole() {
    Match match = WholeText.attempt(input, false, first);
    if (match == null || match.second != null) {
      return null;
    }
    Draft draft = match.draft;
    // A changelog's "1.50.30 - 2015-09-24" starts with a version.
    boolean version =
        draft.has(Field.HOUR) && draft.source(Field.HOUR) == first && first.next().isAnyOf(".");
    boolean full =
        draft.hasMonthAndDay() && (draft.has(Field.YEAR) || draft.has(Field.HOUR)) && !version;
    boolean words = first.is(Kind.WORD) && first == match.last && !Evidence.isEverydayWord(first);
    boolean terse =
        draft.shift != null
            && draft.shift.unit != null
            && draft.shift.source.start == first.start
            && !first.is(Kind.LINK);
    return full || words || terse ? match : null;
  }

  /** Returns the next match, which may be {@link Match#unclear}, or null after the last. */
  @Nullable Match next() {
    Match match = upcoming != null ? upcoming : search(Integer.MAX_VALUE);
    if (match == null) {
      return null;
    }
    upcoming = search(fewTokensAfter(match.last));
    match.unclear = new Neighbours(earlier, match, upcoming).couldChange();
    earlier = match;
    return match;
  }

  /** Returns the match that stands within a few tokens after the last one, if there is one. */
  @Nullable Match nearby() {
    return upcoming;
  }

  private static int fewTokensAfter(Token last) {
    Token token = last.next();
    for (int i = 0; i < 3 && !token.isUnknownWord(); i++) {
      token = token.next();
    }
    return token.start;
  }

  private @Nullable Match search(int lastStart) {
    while (!position.isEdge() && position.start <= lastStart) {
      Match match = Boundaries.startsNoDate(position) ? null : longestAt(position);
      if (match != null) {
        match = orLaterRival(match);
        position = match.last.next();
        return match;
      }
      position = position.next();
    }
    return null;
  }

  /** A date that starts inside a match may have the better claim to its tokens. */
  private Match orLaterRival(Match match) {
    // In "this 4th of March 2021" and "from 2021-03-04 10-15-30" the first word misleads.
    if (match.first.is(Kind.WORD) && match.first != match.last && !match.draft.has(Field.SECOND)) {
      Match rival = longestAt(match.first.next());
      boolean simpler =
          rival != null
              && rival.last == match.last
              && rival.second == null
              && match.opened
              && !match.between;
      if (rival != null && (rival.last.end > match.last.end || simpler)) {
        return rival;
      }
    }
    // In "Gate 5, March 4, 2021" the first number does.
    Token month = match.draft.source(Field.MONTH);
    boolean contested = month != match.first && month.is(Kind.MONTH) && match.second == null;
    Match rival = contested && !match.draft.has(Field.HOUR) ? longestAt(month) : null;
    boolean saysMore =
        rival != null
            && rival.second == null
            && rival.last.end > match.last.end
            && rival.draft.has(Field.DAY)
            && (rival.draft.has(Field.YEAR) || rival.draft.has(Field.HOUR));
    return saysMore ? requireNonNull(rival) : match;
  }

  private @Nullable Match longestAt(Token start) {
    Rules.Reach reach = Rules.PROSE.follow(start);
    State<Note> state = reach.state();
    for (Token last = reach.next().previous(); state.before() != null; last = last.previous()) {
      List<List<Step<Note>>> ways = state.matches();
      Match range = null;
      for (int i = 0; i < ways.size(); i++) {
        Match match = Match.of(input, start, last, ways.get(i), true);
        if (match != null && (match.second == null || range == null) && Evidence.supports(match)) {
          if (match.second == null) {
            return match;
          }
          range = match;
        }
      }
      if (range != null) {
        return range;
      }
      state = requireNonNull(state.before());
    }
    return null;
  }
}
