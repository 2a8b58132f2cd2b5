package org.cookbook4j.timemoney.words;

import java.time.format.FormatStyle;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cookbook4j.common.LocaleData;
import org.cookbook4j.common.OptionalLibrary;
import org.jspecify.annotations.Nullable;

/** The words and the customs of a locale. It is built on first use, and shared. */
public final class Language {
  /** The class came with ICU 64, the oldest version that has every phrase. */
  private static final OptionalLibrary ICU =
      new OptionalLibrary(
          "com.ibm.icu:icu4j:79.1",
          "com.ibm.icu.text.RelativeDateTimeFormatter$FormattedRelativeDateTime");

  private static final Map<Locale, Language> LOADED = new ConcurrentHashMap<>();
  private static final Language STANDARD = new Language(Locale.ROOT);

  private final Locale locale;
  private final String layout;
  private final Vocabulary words;
  private volatile @Nullable Vocabulary allWords;

  private Language(Locale locale) {
    this.locale = locale;
    layout = isStandard() ? "" : LocaleWords.layout(FormatStyle.SHORT, null, locale);
    words = newWords();
  }

  /** Returns the language of a locale. That of {@link Locale#ROOT} is English with no customs. */
  public static Language of(Locale locale) {
    return locale.getLanguage().isEmpty()
        ? STANDARD
        : LOADED.computeIfAbsent(
            locale.stripExtensions(), key -> new Language(LocaleData.require(key)));
  }

  /** Tells whether the caller gave no locale. */
  public boolean isStandard() {
    return locale.getLanguage().isEmpty();
  }

  /** Tells whether the text is expected to be in English. */
  public boolean isEnglish() {
    return isStandard() || locale.getLanguage().equals("en");
  }

  /** Returns the layout of an all-numeric date, such as {d}.{M}.{y}, or none without a locale. */
  public String layout() {
    return layout;
  }

  /** Returns the words that are quick to load, which are enough for most dates. */
  public Vocabulary words() {
    return words;
  }

  /** Returns the words with ICU's relative phrases and the JDK's names of zones. */
  public Vocabulary allWords() {
    Vocabulary all = allWords;
    if (all == null) {
      all = newWords();
      if (needsIcu() && ICU.isPresent(Language.class)) {
        CldrWords.addTo(all, locale);
      }
      ZoneWords.addNames(all, isStandard() ? Locale.US : locale);
      allWords = all;
    }
    return all;
  }

  /** Returns what to add to an error that the absence of ICU may have caused. */
  public String advice() {
    try {
      if (needsIcu()) {
        ICU.require(Language.class, "reading a relative phrase in this language");
      }
      return "";
    } catch (IllegalStateException absent) {
      return "; " + absent.getMessage();
    }
  }

  /** Tells whether only ICU4J has the relative phrases of this language. */
  public boolean needsIcu() {
    return !isEnglish() && !WordFile.isComplete(locale.getLanguage());
  }

  private Vocabulary newWords() {
    Vocabulary fresh = new Vocabulary();
    WordFile.addTo(fresh, "any");
    if (!isStandard()) {
      LocaleWords.addTo(fresh, locale);
    }
    WordFile.addTo(fresh, isStandard() ? "en" : fileName());
    WordFile.addTo(fresh, locale.getLanguage() + "-" + locale.getCountry());
    return fresh;
  }

  /** Close languages share a file. */
  private String fileName() {
    return switch (locale.getLanguage()) {
      case "no", "nb", "nn" -> "da";
      case "sk" -> "cs";
      case "bs", "sr" -> "hr";
      case "iw" -> "he";
      case "in" -> "id";
      default -> locale.getLanguage();
    };
  }
}
