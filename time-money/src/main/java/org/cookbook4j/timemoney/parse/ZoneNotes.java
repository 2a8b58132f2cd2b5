package org.cookbook4j.timemoney.parse;

import static org.cookbook4j.common.Messages.quote;

import java.time.ZoneOffset;
import java.util.Locale;
import org.cookbook4j.timemoney.words.Kind;
import org.cookbook4j.timemoney.words.Token;
import org.cookbook4j.timemoney.words.ZoneName;
import org.jspecify.annotations.Nullable;

/** Takes the notes on zones and offsets. Each method tells whether its note holds. */
final class ZoneNotes {
  /** No clock is more hours behind UTC. */
  static final int FARTHEST_WEST = 12;

  private static final int LARGEST_OFFSET = 18 * 3600;

  private ZoneNotes() {}

  static boolean take(Draft draft, Note note, Token token) {
    int value = (int) token.value;
    switch (note) {
      case ZONE -> {
        name(draft, token);
        return isWrittenAsZone(token) || !(draft.inProse || draft.input.settings.isFuzzy());
      }
      case REPEATS -> {
        boolean region =
            token.zone() instanceof ZoneName.Region && !token.text().matches("[A-Z]{3,}");
        return !region && isWrittenAsZone(token);
      }
      case SAME_OFFSET -> {
        int seconds = token.slice(0, 2) * 3600 + (token.digits == 4 ? token.slice(2, 2) * 60 : 0);
        return draft.get(Field.OFFSET) == (token.previous().isAnyOf("-") ? -seconds : seconds);
      }
      case ABBREVIATION -> {
        return token.text().matches("[A-Z]{2,4}T");
      }
      case OFFSET_SIGN -> {
        draft.offsetSign = token.isAnyOf("-") ? -1 : 1;
        draft.replace(Field.OFFSET, 0, token);
      }
      case OFFSET_HOURS -> add(draft, value, 0, 0);
      case OFFSET_MINUTES -> add(draft, 0, value, 0);
      case OFFSET_SECONDS -> add(draft, 0, 0, value);
      case OFFSET_IN_MINUTES -> add(draft, value / 60, value % 60, 0);
      case OFFSET_DIGITS -> digits(draft, token);
      case WEST_OFFSET -> {
        return draft.get(Field.OFFSET) >= -FARTHEST_WEST * 3600;
      }
      // XML Schema lets a date have an offset and no time.
      default -> {
        return draft.get(Field.OFFSET) >= -FARTHEST_WEST * 3600 && value % 30 == 0;
      }
    }
    return true;
  }

  /** In small letters, "cat", "west" and French "est" are words. */
  private static boolean isWrittenAsZone(Token word) {
    boolean capital = !Character.isLowerCase(word.initial());
    return (word.is(Kind.FULL) && !Evidence.isEverydayWord(word))
        || (capital && word.zone() instanceof ZoneName.Region)
        || (capital && word.text().equals(word.text().toUpperCase(Locale.ROOT)));
  }

  /** Reads h, hh, hmm, hhmm and hhmmss. */
  private static void digits(Draft draft, Token number) {
    int hourDigits = 2 - number.digits % 2;
    add(
        draft,
        number.slice(0, hourDigits),
        number.digits > 2 ? number.slice(hourDigits, 2) : 0,
        number.digits > 4 ? number.slice(4, 2) : 0);
  }

  private static void add(Draft draft, int hours, int minutes, int seconds) {
    Token sign = draft.source(Field.OFFSET);
    int size = Math.abs(draft.get(Field.OFFSET)) + hours * 3600 + minutes * 60 + seconds;
    if (minutes > 59 || seconds > 59 || size > LARGEST_OFFSET) {
      draft.fail(sign, "there is no such offset");
    }
    draft.replace(Field.OFFSET, draft.offsetSign * size, sign);
  }

  private static void name(Draft draft, Token word) {
    ZoneName zone = word.zone();
    boolean asian = draft.source(Field.DAY).next().isUnspaced();
    if (asian
        && draft.input.language.isStandard()
        && word.text().equalsIgnoreCase("CST")
        && !draft.input.settings.zones().containsKey("CST")) {
      zone = new ZoneName.Ambiguous("China or US Central");
    }
    // "Europe/Paris CET" and "CET (Europe/Paris)" give a region and its offset at that time.
    if (draft.zone instanceof ZoneName.Region && setsOffset(draft, zone, word)) {
      return;
    }
    boolean repeated = !(zone instanceof ZoneName.Ambiguous) && setsOffset(draft, draft.zone, word);
    if (!repeated && draft.zone != null && !draft.zone.equals(zone)) {
      draft.fail(word, quote(word.text()) + " is a second zone");
    }
    draft.zone = zone;
    draft.zoneToken = word;
  }

  private static boolean setsOffset(Draft draft, @Nullable ZoneName zone, Token source) {
    if (zone instanceof ZoneName.Exact exact && exact.zone() instanceof ZoneOffset offset) {
      draft.set(Field.OFFSET, offset.getTotalSeconds(), source);
      return true;
    }
    return false;
  }
}
