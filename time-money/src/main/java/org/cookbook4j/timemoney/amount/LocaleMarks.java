package org.cookbook4j.timemoney.amount;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.cookbook4j.common.LocaleData;
import org.cookbook4j.timemoney.DecimalMark;
import org.joda.money.CurrencyUnit;
import org.jspecify.annotations.Nullable;

/** What a locale means by a point and a comma in a number. */
public final class LocaleMarks {
  /** Every caller takes a locale, and only some take the mark itself. */
  private static final String ANOTHER_LOCALE = ", so give the decimal mark by another locale";

  /** More than the JDK has locales, so only made-up tags go uncached. */
  private static final int MOST_CACHED = 2_000;

  private static final Map<Locale, LocaleMarks> CACHE = new ConcurrentHashMap<>();

  private final Locale locale;
  private final DecimalMark mark;
  private final char otherSymbol;
  private final boolean groupsWithOther;

  /** French Switzerland writes 1,5 kg but 1.50 CHF, and groups with neither. */
  private final boolean usesBothMarks;

  /**
   * Whether the JDK has only the language's mark, and the country's own languages have the other.
   */
  private final boolean unsure;

  private final String symbol;
  private final String code;

  /** Whether the country's currency has no minor unit. */
  private final boolean hasWholeCurrency;

  /** One for each currency, made when a text is first refused. */
  private volatile @Nullable List<LocaleLayout> layouts;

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
    unsure =
        !locale.getCountry().isEmpty() && !LocaleData.has(locale) && countryDiffers(locale, comma);
    Currency currency = symbols.getCurrency();
    symbol = symbols.getCurrencySymbol();
    code = symbols.getInternationalCurrencySymbol();
    hasWholeCurrency = currency != null && currency.getDefaultFractionDigits() == 0;
  }

  private static boolean countryDiffers(Locale locale, boolean comma) {
    return Stream.of(Locale.getAvailableLocales())
        .filter(other -> other.getCountry().equals(locale.getCountry()))
        .map(DecimalFormatSymbols::getInstance)
        .anyMatch(symbols -> comma != (symbols.getDecimalSeparator() == ','));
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

  /** Reads any amount in this locale, or throws a {@code NumberFormatException}. */
  public BigDecimal parse(String text) {
    try {
      return valueOf(AmountReader.read(withPlainCurrency(text)));
    } catch (NumberFormatException refused) {
      if (text.length() > AmountReader.LONGEST) {
        throw refused;
      }
      // A symbol that only this locale has counts in exactly the layout that it prints.
      return layouts().stream()
          .map(layout -> layout.amountPrintedAs(text))
          .filter(Objects::nonNull)
          .findFirst()
          .orElseThrow(() -> refused);
    }
  }

  private List<LocaleLayout> layouts() {
    List<LocaleLayout> all = layouts;
    if (all == null) {
      all =
          CurrencyUnit.registeredCurrencies().stream()
              .map(currency -> LocaleLayout.of(locale, currency))
              .toList();
      layouts = all;
    }
    return all;
  }

  /** Spells out the country's own mark where it could be a debit's, as the Gambia's D could. */
  private String withPlainCurrency(String text) {
    return CurrencyMarks.SIDES.contains(symbol) && text.endsWith(symbol)
        ? text.substring(0, text.length() - symbol.length()) + code
        : text;
  }

  /** Returns the value in this locale, or throws if the text does not fit it. */
  public BigDecimal valueOf(Readings amount) {
    if (usesBothMarks) {
      return amount.isAmbiguous() ? amount.value(amount.writtenMark()) : amount.value();
    }
    BigDecimal value = amount.value(mark);
    if (amount.isAmbiguous()) {
      requireSettled(amount);
    }
    return value;
  }

  private void requireSettled(Readings amount) {
    if (unsure) {
      throw amount.ambiguity(
          "this runtime has no data for " + locale.toLanguageTag() + ANOTHER_LOCALE);
    }
    if (amount.writtenMark() != mark && !groupsWithOther) {
      throw amount.ambiguity(
          locale.toLanguageTag()
              + " does not use '"
              + otherSymbol
              + "' in numbers"
              + ANOTHER_LOCALE);
    }
    boolean own = amount.currencyMark().equals(symbol) || amount.currencyMark().equals(code);
    if (amount.writtenMark() == mark && hasWholeCurrency && own) {
      throw amount.ambiguity(amount.currencyMark() + " has no decimals" + ANOTHER_LOCALE);
    }
  }

  /** Returns the scale in this locale, or {@code NO_FIT} where {@link #valueOf} must decide. */
  public int scaleOf(PlainAmount amount) {
    boolean settles = groupsWithOther && !unsure && !hasWholeCurrency;
    boolean doubtful = usesBothMarks || (!settles && amount.isAmbiguous());
    return doubtful ? PlainAmount.NO_FIT : amount.scale(mark);
  }
}
