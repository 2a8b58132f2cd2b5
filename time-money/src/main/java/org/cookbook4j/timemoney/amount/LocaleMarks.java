package org.cookbook4j.timemoney.amount;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cookbook4j.common.LocaleData;
import org.cookbook4j.timemoney.DecimalMark;

/** What a locale means by a point and a comma in a number. */
public final class LocaleMarks {
  /** More than the JDK has locales, so only made-up tags go uncached. */
  private static final int MOST_CACHED = 2_000;

  private static final Map<Locale, LocaleMarks> CACHE = new ConcurrentHashMap<>();

  private final Locale locale;
  private final DecimalMark mark;
  private final char otherSymbol;
  private final boolean groupsWithOther;

  /** French Switzerland writes 1,5 kg but 1.50 CHF, and groups with neither. */
  private final boolean usesBothMarks;

  private LocaleMarks(Locale locale) {
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(LocaleData.require(locale));
    boolean comma = symbols.getDecimalSeparator() == ',';
    this.locale = locale;
    mark = comma ? DecimalMark.COMMA : DecimalMark.POINT;
    otherSymbol = comma ? '.' : ',';
    usesBothMarks = comma != (symbols.getMonetaryDecimalSeparator() == ',');
    groupsWithOther =
        symbols.getGroupingSeparator() == otherSymbol
            || symbols.getMonetaryGroupingSeparator() == otherSymbol
            || symbols.getZeroDigit() != '0';
  }

  /** Returns the marks of a locale. */
  public static LocaleMarks of(Locale locale) {
    LocaleMarks marks = CACHE.get(locale);
    if (marks == null) {
      marks = new LocaleMarks(locale);
      if (CACHE.size() < MOST_CACHED) {
        CACHE.put(locale, marks);
      }
    }
    return marks;
  }

  /** Returns the value in this locale, or throws if the text does not fit it. */
  public BigDecimal valueOf(Readings amount) {
    if (usesBothMarks) {
      return amount.isAmbiguous() ? amount.value(amount.writtenMark()) : amount.value();
    }
    BigDecimal value = amount.value(mark);
    if (!groupsWithOther && amount.isAmbiguous() && amount.writtenMark() != mark) {
      throw amount.ambiguity(
          locale.toLanguageTag() + " does not use '" + otherSymbol + "' in numbers");
    }
    return value;
  }

  /** Returns the scale in this locale, or {@code NO_FIT} where {@link #valueOf} must decide. */
  public int scaleOf(PlainAmount amount) {
    boolean doubtful = usesBothMarks || (!groupsWithOther && amount.isAmbiguous());
    return doubtful ? PlainAmount.NO_FIT : amount.scale(mark);
  }
}
