package org.cookbook4j.timemoney.parse;

import java.text.DateFormatSymbols;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cookbook4j.common.LocaleData;
import org.jspecify.annotations.Nullable;

/** The words and the date order of a locale. Built on first use, and shared. */
final class Language {
  private static final Map<Locale, Language> LOADED = new ConcurrentHashMap<>();

  static final Language STANDARD = new Language(Locale.US, StandardWords.create(), Order.UNDECIDED);

  final Vocabulary words;
  final Order order;
  final Locale locale;
  private volatile @Nullable Vocabulary zoneNames;
  private volatile @Nullable Phrases phrases;

  private Language(Locale locale, Vocabulary words, Order order) {
    this.locale = locale;
    this.words = words;
    this.order = order;
  }

  static Language of(Locale locale) {
    if (locale.getLanguage().isEmpty()) {
      return STANDARD;
    }
    return LOADED.computeIfAbsent(
        locale.stripExtensions(),
        key ->
            new Language(LocaleData.require(key), LocaleWords.create(key), LocaleWords.order(key)));
  }

  boolean isEnglish() {
    return locale.getLanguage().equals("en");
  }

  /** Returns the relative phrases of the language, which are none if ICU is absent. */
  Phrases phrases() {
    Phrases loaded = phrases;
    if (loaded == null) {
      loaded = Phrases.of(locale);
      phrases = loaded;
    }
    return loaded;
  }

  /** Returns names such as "Pacific Standard Time". They are slow to load, so few texts ask. */
  Vocabulary zoneNames() {
    Vocabulary names = zoneNames;
    if (names == null) {
      names = loadZoneNames();
      zoneNames = names;
    }
    return names;
  }

  private Vocabulary loadZoneNames() {
    Vocabulary names = new Vocabulary();
    Set<String> known = ZoneId.getAvailableZoneIds();
    Map<Term, List<ZoneName.Season>> users = new HashMap<>();
    for (String[] row : DateFormatSymbols.getInstance(locale).getZoneStrings()) {
      // A row is the zone, its long and short standard names, and its long and short summer names.
      for (int column = 1; column <= 4 && known.contains(row[0]); column++) {
        String name = row[column];
        boolean summer = column > 2;
        if (name != null && !name.startsWith("GMT") && !(summer && name.equals(row[column - 2]))) {
          users
              .computeIfAbsent(names.term(name), term -> new ArrayList<>())
              .add(new ZoneName.Season(ZoneId.of(row[0]), summer));
        }
      }
    }
    users.forEach((term, seasons) -> term.zone = new ZoneName.Shared(seasons));
    return names;
  }
}
