package org.cookbook4j.common;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Checks that this runtime knows a locale. A small image that lacks its data answers with the root
 * locale's separators, date order and alphabet, and says nothing.
 */
public final class LocaleData {
  /** JDK 17 has over 1,000 locales, and one cut down by {@code --include-locales} far fewer. */
  private static final int LOCALES_OF_A_WHOLE_JDK = 900;

  private LocaleData() {}

  /**
   * Listing the locales takes a while, so it waits until one other than US English is asked for.
   */
  private static final class Available {
    static final Set<String> NAMES =
        Arrays.stream(Locale.getAvailableLocales())
            .flatMap(locale -> Arrays.stream(new String[] {locale.getLanguage(), nameOf(locale)}))
            .collect(Collectors.toSet());
    static final boolean IS_WHOLE = Locale.getAvailableLocales().length >= LOCALES_OF_A_WHOLE_JDK;
  }

  /**
   * Returns {@code locale} if this runtime gives the same answers for it as a whole JDK does.
   *
   * @throws IllegalStateException naming the module to add
   */
  public static Locale require(Locale locale) {
    if (has(locale) || Available.IS_WHOLE) {
      return locale;
    }
    throw new IllegalStateException(
        "this runtime has no locale data for "
            + locale.toLanguageTag()
            + ": add the module jdk.localedata, and name the locale if you use --include-locales");
  }

  /** Tells whether this runtime has data of its own for a locale's language and country. */
  public static boolean has(Locale locale) {
    String name = nameOf(locale);
    return Set.of("", "en", "en-US").contains(name) || Available.NAMES.contains(name);
  }

  private static String nameOf(Locale locale) {
    return locale.getLanguage() + (locale.getCountry().isEmpty() ? "" : "-" + locale.getCountry());
  }
}
