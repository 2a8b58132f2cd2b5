package org.cookbook4j.timemoney.parse;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads offsets (+01:00, -0500, GMT+2) and the names of zones (PST, Europe/Paris). */
final class ZoneReader {
  /** No clock is more hours behind UTC. */
  static final int FARTHEST_WEST = 12;

  private static final int LONGEST_COMMENT = 32;
  private static final int LONGEST_NAME = 6;
  static final int LONGEST_ABBREVIATION = 5;
  private static final int LARGEST_OFFSET = 18 * 3600;

  private ZoneReader() {}

  static @Nullable Token offset(Token sign, Draft draft) {
    Token number = sign.next;
    if (!number.isNumber() || !(number.glued || sign.is('+'))) {
      return null;
    }
    if (!(draft.has(Field.HOUR) ? followsTime(sign, draft) : followsDate(sign, draft))) {
      return null;
    }
    Token after = signedOffset(sign, draft);
    return after == null ? null : afterRemarks(after, draft);
  }

  private static boolean followsTime(Token sign, Draft draft) {
    Token number = sign.next;
    if (number.next.joinsAnyOf("-/.")
        || (number.isSmall() && number.next.next.means(Meaning.MONTH) && number.next.glued)) {
      return false; // A date follows the time.
    }
    boolean direct = sign == draft.afterTime;
    boolean couldBeRange =
        sign.is('-')
            && direct
            && sign.glued
            && number.isSmall()
            && !draft.has(Field.SECOND)
            && sign.previous.term.zone == null;
    if (couldBeRange
        && (draft.afterIsoDate == null
            || draft.dayPeriod != null
            || number.value > FARTHEST_WEST)) {
      throw draft.error(sign, "ambiguous: a range of times or an offset");
    }
    return direct || !sign.glued || sign.is('+');
  }

  /** XML Schema lets a date have an offset and no time: 2021-03-04-05:00. */
  private static boolean followsDate(Token sign, Draft draft) {
    Token hours = sign.next;
    if (sign != draft.afterIsoDate) {
      return false;
    }
    if (sign.is('+') || !sign.glued) {
      return !hours.ahead(3).joins(':');
    }
    Token minutes = hours.next.next;
    return hours.next.joins(':')
        && minutes.next.isEdge()
        && hours.value <= 12
        && minutes.value % 30 == 0;
  }

  /** Reads a sign and h, hh, hmm, hhmm, hhmmss, hh:mm, hh:mm:ss or the hh'mm' of PDF files. */
  static @Nullable Token signedOffset(Token sign, Draft draft) {
    Token number = sign.next;
    if (!number.isNumber() || number.digits == 5 || number.digits > 6) {
      return null;
    }
    int hourDigits = 2 - number.digits % 2;
    int minutes = number.digits > 2 ? number.slice(hourDigits, 2) : 0;
    int seconds = number.digits > 4 ? number.slice(4, 2) : 0;
    Token after = number.next;
    if (number.isSmall() && after.joinsAnyOf(":'") && after.next.digits == 2) {
      minutes = after.next.intValue();
      after = after.next.next;
      if (after.joins(':') && after.next.digits == 2) {
        seconds = after.next.intValue();
        after = after.next.next;
      }
    }
    int total = number.slice(0, hourDigits) * 3600 + minutes * 60 + seconds;
    if (minutes > 59 || seconds > 59 || total > LARGEST_OFFSET || after.joinsAnyOf(".:")) {
      throw draft.error(sign, "there is no such offset");
    }
    draft.set(Field.OFFSET, sign.is('-') ? -total : total, sign);
    draft.afterTime = after;
    return after;
  }

  /** Steps over what only repeats an offset: "(CET)" in mail, "CET m=+0.01" from Go. */
  private static Token afterRemarks(Token start, Draft draft) {
    Token after = start;
    if (after.is('(')) {
      Token token = after;
      for (int i = 0; i < LONGEST_COMMENT && !token.is(')'); i++) {
        token = token.next;
      }
      // A remark before the date is complete could hold a part of it.
      return token.is(')') && draft.has(Field.DAY) ? token.next : after;
    }
    if (!after.glued && isAbbreviation(after, draft)) {
      after = after.next;
    }
    Token reading = after.ahead(3);
    boolean monotonic = after.labels(Field.MINUTE) && after.next.is('=') && reading.next.joins('.');
    return monotonic ? reading.ahead(3) : after;
  }

  private static boolean isAbbreviation(Token word, Draft draft) {
    ZoneName zone = word.term.zone;
    if (zone != null) {
      return word.end - word.start <= LONGEST_ABBREVIATION && !word.next.joinsAnyOf("+-");
    }
    int length = word.end - word.start;
    return word.isUnknownWord()
        && length >= 3
        && length <= LONGEST_ABBREVIATION
        && isUpperCase(word, draft)
        && draft.text.charAt(word.end - 1) == 'T';
  }

  private static boolean isUpperCase(Token word, Draft draft) {
    return Character.isUpperCase(draft.text.charAt(word.end - 1));
  }

  static @Nullable Token name(Token word, Draft draft) {
    ZoneName zone = word.term.zone;
    if (draft.hasCjkLabel
        && draft.language == Language.STANDARD
        && draft.textOf(word).equalsIgnoreCase("CST")) {
      zone = new ZoneName.Ambiguous("China or US Central");
    }
    if (!draft.settings.zones().isEmpty()) {
      ZoneId mapped = draft.settings.zones().get(draft.textOf(word).toUpperCase(Locale.ROOT));
      zone = mapped == null ? zone : new ZoneName.Exact(mapped);
    }
    boolean alsoWeekday = word.means(Meaning.WEEKDAY) && !draft.has(Field.HOUR);
    if (zone == null || alsoWeekday) {
      return null;
    }
    Token sign = word.next;
    if (isUniversal(zone)
        && sign.isAnyOf("+-")
        && sign.next.isNumber()
        && (sign.glued || sign.next.glued || sign.is('+'))) {
      // GMT+2 is two hours ahead of Greenwich, as everyone but POSIX means it.
      Token after = signedOffset(sign, draft);
      return after == null ? null : afterRemarks(after, draft);
    }
    Token after = accept(word, zone, sign, draft);
    return after.is('(') && !after.next.next.joinsAnyOf("+-") && after.next.isUnknownWord()
        ? afterRemarks(after, draft)
        : after;
  }

  private static boolean isUniversal(ZoneName zone) {
    return zone instanceof ZoneName.Exact exact && exact.zone().equals(ZoneOffset.UTC);
  }

  private static Token accept(Token word, ZoneName zone, Token after, Draft draft) {
    if (draft.zone instanceof ZoneName.Region
        && zone instanceof ZoneName.Exact exact
        && exact.zone() instanceof ZoneOffset offset) {
      draft.set(Field.OFFSET, offset.getTotalSeconds(), word);
      return after;
    }
    // "Z[Europe/London]" and "CET (Europe/Paris)" give an offset and then its region.
    if (draft.zone instanceof ZoneName.Exact exact
        && exact.zone() instanceof ZoneOffset offset
        && !(zone instanceof ZoneName.Ambiguous)) {
      draft.set(Field.OFFSET, offset.getTotalSeconds(), word);
    } else if (draft.zone != null && !draft.zone.equals(zone)) {
      throw draft.error(word, draft.show(word) + " is a second zone");
    }
    draft.zone = zone;
    draft.zoneToken = word;
    draft.afterTime = after;
    return after;
  }

  /** Reads a name from the JDK's locale data, such as "Pacific Standard Time". */
  static @Nullable Token longName(Token word, Draft draft) {
    boolean expected = draft.has(Field.HOUR) || !draft.language.isEnglish();
    if (!expected || !hasUnknownWordNear(word)) {
      return null;
    }
    Token name = draft.language.zoneNames().match(draft.text, word.start);
    if (name == null
        || name.term.zone == null
        || (name.end <= word.end && !isNewWord(word, draft))) {
      return null;
    }
    Token after = word;
    while (after.start < name.end && !after.isEdge()) {
      after = after.next;
    }
    return accept(name, name.term.zone, after, draft);
  }

  private static boolean isNewWord(Token word, Draft draft) {
    return word.isUnknownWord()
        && (isUpperCase(word, draft) || word.end - word.start > LONGEST_ABBREVIATION)
        && !draft.settings.zones().containsKey(draft.textOf(word).toUpperCase(Locale.ROOT));
  }

  static boolean hasUnknownWordNear(Token word) {
    Token token = word;
    for (int i = 0; i < LONGEST_NAME && !token.isNumber() && !token.is('('); i++) {
      if (token.isUnknownWord()) {
        return true;
      }
      token = token.next;
    }
    return false;
  }
}
