package org.cookbook4j.timemoney.parse;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import org.cookbook4j.timemoney.words.Kind;
import org.cookbook4j.timemoney.words.Token;
import org.jspecify.annotations.Nullable;

/** Takes the notes of a date that counts from the reference: yesterday, next Friday, 2h ago. */
final class RelativeNotes {
  private static final BigDecimal HALF = new BigDecimal("0.5");

  private final Draft draft;

  /** The count that waits for its unit, and the sign that stood before it, or 0. */
  private @Nullable BigDecimal count;

  private int sign;

  /** The lengths so far, which may turn out to count from another date. */
  private @Nullable Shift length;

  /** A unit with no count, and the word that gives its direction. */
  private @Nullable Kind period;

  private @Nullable Token directionWord;
  private int direction;
  private boolean keepsTime;

  RelativeNotes(Draft draft) {
    this.draft = draft;
  }

  /** Tells whether the note holds. */
  boolean take(Note note, Token token, Kind kind) {
    int value = token.isAnyOf("+-") ? (token.isAnyOf("-") ? -1 : 1) : token.valueAs(kind);
    switch (note) {
      case DIRECTION -> direct(token, value);
      case WEEK_OF -> {
        direct(token, value);
        period = Kind.WEEKS;
      }
      case WEEKEND -> {
        direct(token, value);
        period = Kind.WEEKS;
        draft.grain = Kind.WEEKEND;
        draft.stretch = true;
      }
      case SIDE -> draft.side = Integer.signum(value);
      case WORKDAY -> {
        return workday();
      }
      case NAMED_DAY, TODAY -> {
        draft.shift = new Shift(token);
        draft.shift.days = value;
        // "3 days from today" is "in 3 days".
        keepsTime |= value == 0 && draft.move != null && token.previous().is(Kind.FROM);
        return note == Note.NAMED_DAY || value == 0 || value == -1;
      }
      case NOW -> {
        draft.shift = new Shift(token);
        keepsTime = true;
      }
      case THIS_TIME -> keepsTime = true;
      default -> {
        return takeCount(note, token, value) && takeLength(note, token, kind, value);
      }
    }
    return true;
  }

  private boolean takeCount(Note note, Token token, int value) {
    BigDecimal earlier = count == null ? BigDecimal.ZERO : count;
    switch (note) {
      case COUNT -> {
        count = BigDecimal.valueOf(value);
        // 2018年之后 is "after 2018".
        return !token.is(Kind.MODERN_YEAR) || !token.next().is(Kind.YEAR_LABEL);
      }
      case DECIMALS -> {
        count = earlier.add(BigDecimal.valueOf(token.nanos(), 9));
        // In other languages either mark may part the thousands.
        return draft.input.language.isEnglish() ? token.previous().isAnyOf(".") : token.digits != 3;
      }
      case DIVISOR -> {
        count = earlier.divide(BigDecimal.valueOf(Math.max(value, 1)), MathContext.DECIMAL32);
        return value == 2 || value == 4;
      }
      case QUARTERS -> count = BigDecimal.valueOf(25L * value, 2);
      case SINGLE -> count = BigDecimal.ONE;
      case HALF -> count = earlier.add(HALF);
      default -> {}
    }
    return true;
  }

  private boolean takeLength(Note note, Token token, Kind kind, int value) {
    Shift open = length;
    switch (note) {
      case UNIT -> {
        // A letter is a unit only after a count.
        boolean letter = token.end - token.start == 1 && !token.isUnspaced();
        boolean counted = count != null;
        addUnit(token, kind);
        return counted || !(letter || token.is(Kind.PLURAL));
      }
      case SINGLE -> {
        addUnit(token, unitOf(token));
        return !token.is(Kind.PLURAL) && token.end - token.start > 1;
      }
      case HALF -> {
        if (token.previous().isAnyOf(Neighbours.UNITS) && open != null && open.unit != null) {
          addUnit(token, open.unit);
        }
      }
      case LEADING_UNIT -> {
        period = unitOf(token);
        sign = value;
      }
      case AFTER_COUNT -> {
        addUnit(token, requireNonNull(period));
        period = null;
        return sign != 0;
      }
      case SIGN -> {
        if (open != null && sign == 0) {
          open.multiply(value);
        }
        sign = value;
      }
      case FORWARD -> {
        return sign > 0 && !draft.first.is(Kind.FROM) && !draft.first.is(Kind.IN);
      }
      case MOVED, WEEKS_ON -> {
        draft.move = open;
        length = null;
        sign = 0;
        return note == Note.MOVED || (open != null && open.days >= 7 && open.days % 7 == 0);
      }
      case COUNTED -> {
        requireNonNull(open).multiply(direction);
        open.counted = true;
        draft.stretch = true;
        return Math.abs(direction) == 1;
      }
      default -> {}
    }
    return true;
  }

  private static Kind unitOf(Token word) {
    return Kind.ALL.stream()
        .filter(kind -> kind.isUnit() && word.is(kind))
        .findFirst()
        .orElseThrow();
  }

  private void addUnit(Token word, Kind unit) {
    BigDecimal waiting = count;
    count = null;
    if (waiting == null) {
      period = unit;
      return;
    }
    length = length == null ? new Shift(draft.first) : length;
    if (!length.add(sign < 0 ? waiting.negate() : waiting, unit)) {
      draft.fail(word, "a part of a month has no fixed length");
    }
  }

  private void direct(Token word, int value) {
    if (directionWord != null && value != direction) {
      draft.fail(word, "this is a second date");
    }
    directionWord = directionWord == null ? word : directionWord;
    direction = value;
  }

  private boolean workday() {
    Shift shift = new Shift(requireNonNull(directionWord));
    while (direction != 0 && (shift.days == 0 || isWeekend(shift.days))) {
      shift.days += Integer.signum(direction);
    }
    draft.shift = shift;
    return direction != 0;
  }

  private boolean isWeekend(long daysAway) {
    return draft.input.reference().plusDays(daysAway).getDayOfWeek().getValue() > 5;
  }

  /** Makes the draft's shift of the notes. */
  boolean complete() {
    Token word = directionWord;
    Shift shift = length;
    if (shift == null && word != null && period != null) {
      shift = new Shift(word);
      shift.add(BigDecimal.valueOf(direction), period);
      if (word.is(Kind.PLURAL)) {
        return false;
      }
      shift.isPeriod = true;
    } else if (shift == null && word != null && draft.shift == null) {
      shift = new Shift(word);
      shift.toWeekday = true;
      shift.direction = direction;
      requireOneWeek(word);
    }
    if (shift != null && draft.shift != null && !keepsTime) {
      draft.fail(shift.source, "this is a second date");
    }
    draft.shift = shift == null ? draft.shift : shift;
    if (draft.shift != null) {
      draft.shift.keepsTime |= keepsTime;
    }
    return true;
  }

  /** Said on a Wednesday, "next Friday" is this week's to some people and next week's to others. */
  private void requireOneWeek(Token word) {
    if (draft.move != null
        && direction > 0
        && draft.get(Field.WEEKDAY) > draft.input.reference().getDayOfWeek().getValue()) {
      draft.fail(word, "ambiguous: this week's or next week's; give the date");
    }
  }
}
