package org.cookbook4j.timemoney.amount;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.Locale;
import java.util.Set;
import org.cookbook4j.common.LocaleData;
import org.joda.money.CurrencyUnit;
import org.jspecify.annotations.Nullable;

/**
 * How a locale prints a currency: the JDK's data, with two rules of CLDR that the JDK leaves out.
 *
 * @param positive what stands around an amount that is not negative
 * @param negative what stands around one that is
 * @param digits how the number is written
 * @param places the currency's decimal places
 */
public record LocaleLayout(Affixes positive, Affixes negative, Digits digits, int places) {
  /** The languages whose pattern for money has lakh and crore in ICU 79. */
  private static final Set<String> INDIAN_GROUPS =
      Set.of(
          "as", "bn", "brx", "ccp", "dz", "gu", "hi", "kok", "kxv", "ne", "pa", "sa", "te", "xnr");

  private static final String NO_BREAK_SPACE = "\u00a0";

  /** Returns the layout of a currency in a locale. */
  public static LocaleLayout of(Locale locale, CurrencyUnit currency) {
    DecimalFormat format =
        (DecimalFormat) NumberFormat.getCurrencyInstance(LocaleData.require(locale));
    DecimalFormatSymbols symbols = format.getDecimalFormatSymbols();
    String symbol = symbolOf(currency, locale);
    symbols.setCurrencySymbol(symbol);
    format.setDecimalFormatSymbols(symbols);
    Digits digits =
        new Digits(
            String.valueOf(symbols.getMonetaryGroupingSeparator()),
            String.valueOf(symbols.getMonetaryDecimalSeparator()),
            format.getGroupingSize(),
            format.getGroupingSize(),
            symbols.getZeroDigit());
    return new LocaleLayout(
        spaced(format.getPositivePrefix(), format.getPositiveSuffix(), symbol),
        spaced(format.getNegativePrefix(), format.getNegativeSuffix(), symbol),
        hasIndianGroups(locale) ? digits.indian() : digits,
        currency.getDecimalPlaces());
  }

  private static String symbolOf(CurrencyUnit currency, Locale locale) {
    try {
      return Currency.getInstance(currency.getCode()).getSymbol(locale);
    } catch (IllegalArgumentException knownToJodaAlone) {
      return currency.getCode();
    }
  }

  private static boolean hasIndianGroups(Locale locale) {
    boolean asInPakistan = locale.getCountry().equals("PK") || locale.getScript().equals("Arab");
    return locale.getLanguage().equals("en")
        ? locale.getCountry().equals("IN")
        : INDIAN_GROUPS.contains(locale.getLanguage()) && !asInPakistan;
  }

  /** A space parts the digits from a symbol such as CHF, but not from a sign such as $. */
  private static Affixes spaced(String prefix, String suffix, String symbol) {
    boolean before = prefix.endsWith(symbol) && !isSign(symbol.codePointBefore(symbol.length()));
    boolean after = suffix.startsWith(symbol) && !isSign(symbol.codePointAt(0));
    return new Affixes(
        before ? prefix + NO_BREAK_SPACE : prefix, after ? NO_BREAK_SPACE + suffix : suffix);
  }

  private static boolean isSign(int codePoint) {
    return Character.getType(codePoint) == Character.CURRENCY_SYMBOL;
  }

  /** Returns the amount that prints as exactly this text, or null if there is none. */
  @Nullable BigDecimal amountPrintedAs(String text) {
    BigDecimal size = sizePrintedAs(negative.inside(text));
    return size == null ? sizePrintedAs(positive.inside(text)) : size.negate();
  }

  private @Nullable BigDecimal sizePrintedAs(String number) {
    String units =
        number
            .chars()
            .filter(Character::isDigit)
            .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
            .toString();
    int mark = number.lastIndexOf(digits.decimal);
    int scale = mark < 0 ? 0 : number.length() - mark - 1;
    // Three digits after a mark may be a group, unless the currency has three places.
    if (units.isEmpty() || (scale == 3 && places != 3)) {
      return null;
    }
    BigDecimal size = new BigDecimal(units).movePointLeft(scale);
    return digits.print(size).equals(number) ? size : null;
  }
}
