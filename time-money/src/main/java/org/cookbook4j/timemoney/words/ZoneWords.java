package org.cookbook4j.timemoney.words;

import java.text.DateFormatSymbols;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Adds the JDK's names of time zones to a vocabulary. */
final class ZoneWords {
  private static final int LONGEST_ABBREVIATION = 5;

  private ZoneWords() {}

  /** Identifiers such as Europe/Paris and EST5EDT, which are loaded when a text may have one. */
  static final class Regions {
    static final Vocabulary WORDS = new Vocabulary();

    static {
      for (String id : ZoneId.getAvailableZoneIds()) {
        if (id.contains("/") || (id.length() == 7 && Chars.isDigit(id.charAt(3)))) {
          WORDS.term(id).define(Kind.ZONE, 0).zone = new ZoneName.Region(id);
        }
      }
    }

    private Regions() {}
  }

  /** Adds names such as "Pacific Standard Time", but changes no word that has a meaning. */
  static void addNames(Vocabulary words, Locale locale) {
    Set<String> known = ZoneId.getAvailableZoneIds();
    Map<String, List<ZoneName.Season>> users = new HashMap<>();
    for (String[] row : DateFormatSymbols.getInstance(locale).getZoneStrings()) {
      // A row is the zone, its long and short standard names, and its long and short summer names.
      for (int column = 1; column <= 4 && known.contains(row[0]); column++) {
        String name = row[column];
        boolean summer = column > 2;
        if (name != null && !isOffset(name) && !(summer && name.equals(row[column - 2]))) {
          users
              .computeIfAbsent(name, unused -> new ArrayList<>())
              .add(new ZoneName.Season(ZoneId.of(row[0]), summer));
        }
      }
    }
    users.forEach(
        (name, seasons) -> {
          Term term = words.term(name);
          if (term.isUnknown()) {
            boolean abbreviation =
                name.length() <= LONGEST_ABBREVIATION && !Chars.isUnspaced(name.charAt(0));
            term.define(abbreviation ? Kind.RARE_ZONE : Kind.ZONE, 0).define(Kind.FULL, 0);
            term.zone = new ZoneName.Shared(seasons);
          }
        });
  }

  private static boolean isOffset(String name) {
    return name.startsWith("GMT") || name.chars().anyMatch(Character::isDigit);
  }
}
