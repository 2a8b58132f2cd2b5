package org.cookbook4j.timemoney.parse;

import static org.cookbook4j.common.Messages.quote;

import java.time.format.DateTimeParseException;
import java.util.List;
import org.cookbook4j.timemoney.grammar.Step;
import org.cookbook4j.timemoney.words.Kind;
import org.cookbook4j.timemoney.words.Token;
import org.jspecify.annotations.Nullable;

/** One way to read a stretch of tokens: a date, a period, or two ends. */
final class Match {
  final Token first;
  final Token last;
  final Draft draft;

  /** The second end of a range, or the second date of a pair. */
  @Nullable Draft second;

  /** Whether "from" or "between" opens it. */
  boolean opened;

  boolean dashed;
  boolean startsFirmly;
  boolean endsFirmly;

  /** Whether a neighbour could change it. */
  boolean unclear;

  boolean between;
  private boolean listed;

  private Match(Input input, Token first, Token last, boolean inProse) {
    this.first = first;
    this.last = last;
    draft = new Draft(input, first, inProse);
  }

  /** Takes the notes of a rule, or returns null if one of them does not hold. */
  static @Nullable Match of(
      Input input, Token first, Token last, List<Step<Note>> steps, boolean inProse) {
    Match match = new Match(input, first, last, inProse);
    Token token = first;
    int index = 0;
    for (int i = 0; i < steps.size(); i++) {
      Step<Note> step = steps.get(i);
      for (; index < step.index(); index++) {
        token = token.next();
      }
      if (!match.take(step, token)) {
        return null;
      }
    }
    match.end().last = last;
    return match.complete() ? match : null;
  }

  private boolean complete() {
    if (second == null) {
      return draft.complete(null);
    }
    // ISO 8601 writes 2021-04-08/05-11 for two days, and not for two hours.
    Token hour = draft.source(Field.HOUR);
    if (draft.fragment && draft.yearLeads && hour.previous().isAnyOf("/")) {
      return false;
    }
    return draft.complete(second.numbers) && second.complete(draft.numbers) && !isOneDate(second);
  }

  /** French "à" is both "to" and "at", and the dashes of 2022-Q3 and 2021-03-04 PM part no ends. */
  private boolean isOneDate(Draft end) {
    if (end.has(Field.HOUR) && !draft.has(Field.HOUR)) {
      return draft.last.next().is(Kind.AT) || (!end.isDated() && Periods.isPeriod(draft));
    }
    return dashed && draft.isLoneYear() && end.first.touches() && !end.has(Field.YEAR);
  }

  private boolean take(Step<Note> step, Token token) {
    boolean named = step.feature() >= 0 && step.feature() < Token.GAPS;
    Kind kind = named ? Kind.ALL.get(step.feature()) : Kind.NUMBER;
    Draft end = end();
    if (named && token.is(Kind.AMBIGUOUS)) {
      end.fail(token, "ambiguous: " + quote(token.text()) + " has two meanings");
    }
    return switch (step.note().subject) {
      case MATCH -> take(step.note(), token);
      case CALENDAR -> CalendarNotes.take(end, step.note(), token, kind);
      case DIGITS -> DigitNotes.take(end, step.note(), token);
      case CLOCK -> ClockNotes.take(end, step.note(), token, kind);
      case ZONE -> ZoneNotes.take(end, step.note(), token);
      case RELATIVE -> end.relative().take(step.note(), token, kind);
    };
  }

  private boolean take(Note note, Token token) {
    switch (note) {
      case OTHERWISE -> {}
      case WEAK -> end().weakDay = true;
      case WEAK_TIME -> end().weakTime = true;
      case FIRM -> {
        startsFirmly |= token == first;
        endsFirmly |= token == last;
      }
      case FRAGMENT -> end().fragment = true;
      case UNTIL -> startSecondEnd(token);
      case OPENED, BETWEEN -> {
        opened = true;
        between = note == Note.BETWEEN;
        draft.first = token == draft.first ? token.next() : draft.first;
      }
      case DASH -> dashed = true;
      case LIST -> listed = true;
      default -> {
        return token != last || Sequel.allows(note, token, draft);
      }
    }
    return true;
  }

  private void startSecondEnd(Token link) {
    draft.last = link.previous();
    Token start = link.next();
    second = new Draft(draft.input, start, draft.inProse);
  }

  /** Returns the draft of the last date. */
  Draft end() {
    return second == null ? draft : second;
  }

  /** Tells whether this is two dates, as in "Monday or Friday", and not the time between them. */
  boolean isPair() {
    return listed && !between;
  }

  boolean covers(Token token) {
    return !token.isEdge() && token.start >= first.start && token.end <= last.end;
  }

  DateTimeParseException error(String predicate) {
    Input input = draft.input;
    return input.error(
        first.start, quote(input.text.substring(first.start, last.end)) + " " + predicate);
  }
}
