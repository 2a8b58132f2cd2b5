package org.cookbook4j.sorting.collation;

import java.util.Comparator;
import java.util.Locale;
import org.cookbook4j.common.OptionalLibrary;

/** The alphabetical order of one language. It is thread-safe. */
public interface Collation extends Comparator<String> {
  OptionalLibrary ICU = new OptionalLibrary("com.ibm.icu:icu4j:79.1", "com.ibm.icu.text.Collator");

  /** What an order heeds beyond letters and their accents. */
  enum Detail {
    NONE,
    CASE,
    NUMBERS
  }

  /**
   * Returns ICU's order, or else the JDK's.
   *
   * @throws IllegalStateException if numbers are asked for without ICU, or if the runtime lacks the
   *     JDK's data for the locale
   */
  static Collation of(Locale locale, Detail detail) {
    if (detail == Detail.NUMBERS) {
      ICU.require(Collation.class, "An alphabetical order that reads numbers");
    }
    return ICU.isPresent(Collation.class)
        ? new IcuCollation(locale, detail)
        : new JdkCollation(locale, detail);
  }

  /** Returns bytes that compare, unsigned, as the text does. They pay when it is compared often. */
  byte[] key(String text);
}
