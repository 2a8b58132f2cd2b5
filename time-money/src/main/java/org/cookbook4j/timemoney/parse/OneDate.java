package org.cookbook4j.timemoney.parse;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Messages.quote;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.cookbook4j.timemoney.words.Kind;
import org.cookbook4j.timemoney.words.Token;
import org.jspecify.annotations.Nullable;

/** Makes the one date of a text out of its matches, or says why they are not one. */
final class OneDate {
  private record Read(Match match, Reading reading) {}

  private final Prose prose;
  private final List<Match> matches = new ArrayList<>();
  private @Nullable Read day;
  private @Nullable Read time;

  private OneDate(Prose prose) {
    this.prose = prose;
  }

  static Reading in(Prose prose) {
    Match whole = prose.whole();
    if (whole != null) {
      return Dates.single(whole);
    }
    OneDate date = new OneDate(prose);
    for (Match match = prose.next(); match != null; match = prose.next()) {
      if (date.isStampOfLine(match)) {
        return Dates.single(match);
      }
      date.matches.add(match);
    }
    return date.combine();
  }

  /**
   * A stamp with seconds is the date of a log's line if it stands in square brackets, or has only a
   * level or a file's name before it. What the message says of other dates does not matter.
   */
  private boolean isStampOfLine(Match match) {
    Match nearby = prose.nearby();
    if (matches.size() > 1
        || !isStamp(match)
        || match.unclear
        || (nearby != null && isStamp(nearby))) {
      return false;
    }
    String lead = prose.input.text.substring(0, match.first.start).strip();
    boolean bracketed = lead.endsWith("[") && matches.isEmpty();
    boolean afterStamp = !matches.isEmpty() && matches.get(0).first.previous().isEdge();
    return bracketed || (!afterStamp && (lead.isEmpty() || isFieldOfLog(lead)));
  }

  /** Tells a host, a level or a number from the word that starts a sentence. */
  private static boolean isFieldOfLog(String lead) {
    boolean word =
        lead.chars().allMatch(c -> Character.isLetter(c) || c == ':')
            && !lead.equals(lead.toUpperCase(Locale.ROOT));
    return !word && lead.chars().noneMatch(Character::isWhitespace);
  }

  private static boolean isStamp(Match match) {
    return match.second == null && match.draft.has(Field.SECOND) && match.draft.has(Field.MONTH);
  }

  private Reading combine() {
    boolean written = matches.stream().anyMatch(m -> m.draft.hasMonthAndDay() && !m.unclear);
    for (Match match : matches) {
      Draft draft = match.draft;
      boolean vague = match.unclear || draft.stretch;
      boolean beside = vague && written && !draft.has(Field.DAY) && !match.end().has(Field.DAY);
      if (!beside && !(draft.isLoneYear() && match.end().isLoneYear()) && !isInMessage(match)) {
        add(match);
      }
    }
    requireNothingUnread();
    if (day == null && time == null) {
      throw prose.input.error(0, "there is no date in it" + prose.input.language.advice());
    }
    if (day == null || time == null || day.reading.has(Field.HOUR)) {
      return Dates.single(requireNonNull(day == null ? time : day).match);
    }
    if (time.match.draft.isDated()) {
      return Dates.single(time.match);
    }
    if (mayBeLength(time.match)) {
      throw time.match.error("may be a length or a ratio, or the time of the date");
    }
    day.match.draft.takeTime(time.match.draft);
    return Dates.single(day.match);
  }

  private void add(Match match) {
    if (match.unclear) {
      throw match.error("is only a part of a date: the words beside it could change it");
    }
    Dates.requireSingle(match);
    Read read = new Read(match, Resolver.resolve(match.draft));
    if (match.draft.isDated()) {
      day = day == null ? read : fuller(day, read);
    }
    if (read.reading.has(Field.HOUR)) {
      if (time != null && !isSameTime(time.reading, read.reading)) {
        throw match.error("is a second time (see DateParser.findAll)");
      }
      time = time == null || match.draft.isDated() ? read : time;
    }
  }

  /** What follows a stamp tells of other moments, unless it names a month. */
  private boolean isInMessage(Match match) {
    return day != null
        && isStamp(day.match)
        && day.match.last.next() != match.first
        && (match.first == match.last || !match.draft.has(Field.MONTH));
  }

  private static boolean isSameTime(Reading one, Reading other) {
    return one.local().toLocalTime().equals(other.local().toLocalTime())
        && Objects.equals(one.offset(), other.offset());
  }

  /** Of two matches for the same day, returns the one that says more. */
  private static Read fuller(Read one, Read other) {
    boolean firstSaysMore = weight(one.reading) >= weight(other.reading);
    Read more = firstSaysMore ? one : other;
    if (!agrees(firstSaysMore ? other : one, more.reading.local())) {
      throw other.match.error("is a second date (see DateParser.findAll)");
    }
    return more;
  }

  private static int weight(Reading reading) {
    int weight = 0;
    for (Field field : List.of(Field.DAY, Field.YEAR, Field.MONTH, Field.HOUR)) {
      weight = 2 * weight + (reading.has(field) ? 1 : 0);
    }
    return weight;
  }

  private static boolean agrees(Read part, LocalDateTime whole) {
    Draft draft = part.match.draft;
    LocalDateTime local = part.reading.local();
    if (draft.shift != null || draft.move != null || draft.has(Field.HOUR)) {
      return local.toLocalDate().equals(whole.toLocalDate())
          && (draft.shift == null || draft.shift.seconds == 0 || local.equals(whole));
    }
    List<Field> fields =
        draft.has(Field.MONTH) || draft.has(Field.DAY)
            ? List.of(Field.YEAR, Field.MONTH, Field.DAY)
            : List.of(Field.WEEKDAY);
    return fields.stream()
        .allMatch(f -> !draft.has(f) || local.get(f.standard) == whole.get(f.standard));
  }

  /** A bare "1:10" after a plain word is a clock only if it is on a quarter of an hour. */
  private static boolean mayBeLength(Match time) {
    return time.first.digits == 1
        && time.first.previous().isUnknownWord()
        && time.first.next().next() == time.last
        && time.draft.get(Field.MINUTE) % 15 != 0;
  }

  /** Throws if a word anywhere in the text could fill a field that the reference would. */
  private void requireNothingUnread() {
    Draft date = day == null ? null : day.match.draft;
    if ((date == null && time == null) || (day != null && isStamp(day.match))) {
      return;
    }
    int next = 0;
    for (Token token = prose.first; !token.isEdge(); token = token.next()) {
      while (next < matches.size() && matches.get(next).last.end <= token.start) {
        next++;
      }
      Match match =
          next < matches.size() && matches.get(next).covers(token) ? matches.get(next) : null;
      String doubt = match == null ? doubtOfWord(token, date) : doubtOfYear(match, date);
      if (doubt != null) {
        throw prose.input.error(token.start, quote(token.text()) + " may or may not " + doubt);
      }
    }
  }

  private @Nullable String doubtOfYear(Match match, @Nullable Draft date) {
    boolean other =
        match.draft.isLoneYear()
            && match.second == null
            && date != null
            && date.has(Field.MONTH)
            && !date.has(Field.YEAR)
            && match.draft.get(Field.YEAR) != requireNonNull(day).reading.local().getYear();
    return other ? "be the year of the date" : null;
  }

  private @Nullable String doubtOfWord(Token word, @Nullable Draft date) {
    if (time == null || word.is(Kind.PLAIN) || word.is(Kind.CUT)) {
      return null;
    }
    boolean namesDay =
        word.is(Kind.HOLIDAY)
            || word.is(Kind.WEEKEND)
            || (word.is(Kind.ORDINAL_SUFFIX) && word.touches() && Sequel.isClosed(word));
    if (date == null && namesDay) {
      return "be the day of the time";
    }
    // In "in the evening, say at 8:30" the time may be 20:30.
    Kind part = word.is(Kind.PART_NOUN) ? Kind.PART_NOUN : Kind.PART_OF_DAY;
    int hour = time.reading.local().getHour();
    boolean placed =
        time.match.draft.periodWord != null || (date != null && date.periodWord != null);
    boolean late = word.is(part) && DayPeriod.ALL.get(word.valueAs(part)) != DayPeriod.MORNING;
    return late && hour >= 1 && hour < 12 && !placed ? "belong to the time" : null;
  }
}
