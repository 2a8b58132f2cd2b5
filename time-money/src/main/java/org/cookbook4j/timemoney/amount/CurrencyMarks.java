package org.cookbook4j.timemoney.amount;

import java.text.DecimalFormatSymbols;
import java.util.Currency;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells currency signs, codes and abbreviations from other text beside a number. */
public final class CurrencyMarks {
  private static final Set<String> CODES =
      Stream.concat(
              Currency.getAvailableCurrencies().stream().map(Currency::getCurrencyCode),
              Stream.of(
                  "CNH", "RMB", "NTD", "NIS", "BTC", "XBT", "ETH", "USDT", "USDC", "GBX", "ZAC",
                  "ILA", "USX", "EUX"))
          .collect(Collectors.toUnmodifiableSet());

  /** Stock quotes are in pence, cents and agorot, and say so with a small last letter. */
  private static final Map<String, String> MINOR_UNITS =
      Map.of(
          "GBp", "GBX", "GBx", "GBX", "ZAc", "ZAC", "ILa", "ILA", "ILs", "ILA", "USd", "USX", "USc",
          "USX", "EUr", "EUX");

  /** In lower case, and without a closing point. */
  private static final Set<String> ABBREVIATIONS =
      Set.of(
          """
          kr dkr nkr skr ikr zł zl kč kc ft lei leu kn km lek lekë din rs re rp rm fr sfr tl dh ksh \
          ush tsh sh s/ b/ bs gs nu tk fcfa cfa cfp cfpf fcfp щ.д руб р грн лв дин ден сом so'm soʻm đ 円 元 圓 \
          원 บาท ر.س د.إ ج.م د.ك ر.ق د.ب ر.ع د.أ د.ت د.م د.ج د.ع د.ل ل.ل ل.س ريال ریال تومان ש"ח रु \
          dollar dollars euro euros pound pounds yen yuan rupee rupees franc francs peso pesos \
          рубль рубля рублей рубли гривна гривны гривен гривня гривні гривень тенге теңге тг сум сўм \
          манат manat лари драм դր ლარი лев лева динар динара денари төг dinar dinara dinars \
          dirham dirhams dhs riyal riyals rial rials درهم دراهم جنيه دينار ليرة دولار يورو دج ج kd bd \
          ld jd qr sr le l.e rf zk ƒ fl afl naf złoty złote złotych zloty zlotych korun koruna \
          koruny krona kronor krone kroner forint kuna lira lire liras lirası reais real soles \
          baht dong đồng vnđ won ringgit rupiah naira shekel shekels שקלים שקל rand taka টাকা রুপি \
          रुपये रुपए ரூ franken dólar dólares dollari евро ευρώ доллар долларов доллара 人民币 块 \
          kronen euroa eura euró birr сомони ман บ ש״ח u$s \
          美元 港元 日元 欧元 ドル ユーロ 달러"""
              .split(" ", -1));

  /** After a number these mean thousands, millions, billions, crores, credit or debit. */
  private static final Set<String> MULTIPLIERS =
      Set.of("k", "m", "b", "t", "mm", "mn", "bn", "tn", "md", "cr", "dr");

  /** After a number these are a side of an account: crédit, débit, Haben, Soll. */
  static final Set<String> SIDES = Set.of("C", "D", "H", "S");

  /** The signs that only a few currencies use, each with the codes of those. */
  private static final Map<String, String> OWNERS =
      Map.of(
          "€",
          "EUR",
          "£",
          "GBP EGP FKP GIP LBP SDG SHP SSP SYP",
          "¥",
          "JPY CNY CNH RMB",
          "₹",
          "INR");

  private static final Set<String> COUNTRIES = Set.of(Locale.getISOCountries());
  private static final int LONGEST_MARK = 40;

  private CurrencyMarks() {}

  /** Returns the mark, with a code in upper case, or null if the text is no currency mark. */
  static @Nullable String recognize(String written, boolean beforeNumber) {
    if (written.isEmpty() || written.length() > LONGEST_MARK) {
      return null;
    }
    String letters = withoutSign(written);
    if (letters.isEmpty()) {
      return written;
    }
    String minor = MINOR_UNITS.get(letters);
    if (minor != null) {
      return minor;
    }
    String upper = letters.toUpperCase(Locale.ROOT);
    if (CODES.contains(upper)) {
      return upper;
    }
    String lower = letters.toLowerCase(Locale.ROOT);
    String bare = lower.endsWith(".") ? lower.substring(0, lower.length() - 1) : lower;
    if (!beforeNumber && (MULTIPLIERS.contains(bare) || SIDES.contains(written))) {
      return null;
    }
    boolean signed = letters.length() < written.length();
    boolean known =
        signed
            ? COUNTRIES.contains(upper) || letters.matches("[A-Z]|UK|NT|EC|RD|MOP|Mex|Can|CDN|Col")
            : ABBREVIATIONS.contains(bare) || (beforeNumber && written.equals("R"));
    if (known || Localized.SYMBOLS.contains(written)) {
      return written;
    }
    return signed ? null : Localized.CODES_BY_NAME.get(singular(lower));
  }

  private static String singular(String name) {
    return name.replace(".", "").replaceAll("s\\b(?<=\\p{L}{4})", "");
  }

  /** Removes one currency sign from the start or the end. */
  private static String withoutSign(String written) {
    if (isSign(written.codePointAt(0))) {
      return written.substring(written.offsetByCodePoints(0, 1)).strip();
    }
    int last = written.offsetByCodePoints(written.length(), -1);
    return isSign(written.codePointAt(last)) ? written.substring(0, last).strip() : written;
  }

  private static boolean isSign(int codePoint) {
    return Character.getType(codePoint) == Character.CURRENCY_SYMBOL;
  }

  /** Returns the one mark of an amount with two, as in "$5 USD", or null if they could clash. */
  static @Nullable String combine(String first, String second) {
    if (first.isEmpty()) {
      return second;
    }
    if (CODES.contains(first) == CODES.contains(second)) {
      return null;
    }
    String code = CODES.contains(first) ? first : second;
    String sign = CODES.contains(first) ? second : first;
    return OWNERS.getOrDefault(sign, code).contains(code) ? code : null;
  }

  /** Tells whether two marks can mean one currency, as "$" and "USD" or "kr" and "Kr." can. */
  public static boolean agree(String first, String second) {
    return bare(first).equals(bare(second)) || isSignOf(first, second) || isSignOf(second, first);
  }

  private static String bare(String mark) {
    return mark.toLowerCase(Locale.ROOT).replace(".", "").replace('￥', '¥');
  }

  private static boolean isSignOf(String sign, String code) {
    return Currency.getAvailableCurrencies().stream()
        .filter(currency -> currency.getCurrencyCode().equals(code))
        .anyMatch(
            currency ->
                currency.getSymbol(Locale.US).endsWith(sign)
                    || Stream.of(Locale.getAvailableLocales())
                        .filter(locale -> locale.getCountry().equals(code.substring(0, 2)))
                        .anyMatch(locale -> bare(currency.getSymbol(locale)).equals(bare(sign))));
  }

  /** What the JDK's locale data calls the currencies. It is slow to load, and seldom needed. */
  private static final class Localized {
    /** English names, such as "Swiss franc". One that two currencies share has no entry. */
    static final Map<String, String> CODES_BY_NAME = codesByName();

    private static Map<String, String> codesByName() {
      Map<String, String> codes = new HashMap<>(Map.of("pound sterling", "GBP"));
      Currency.getAvailableCurrencies().stream()
          .filter(currency -> currency.getDefaultFractionDigits() >= 0)
          .collect(
              Collectors.groupingBy(
                  currency ->
                      singular(currency.getDisplayName(Locale.US).toLowerCase(Locale.ROOT))))
          .forEach(
              (name, bearers) -> {
                if (bearers.size() == 1 && name.contains(" ")) {
                  codes.put(name, bearers.get(0).getCurrencyCode());
                }
              });
      return codes;
    }

    static final Set<String> SYMBOLS =
        Stream.of(Locale.getAvailableLocales())
            .filter(locale -> !locale.getCountry().isEmpty())
            .map(locale -> DecimalFormatSymbols.getInstance(locale).getCurrencySymbol())
            .map(
                symbol ->
                    symbol.replaceAll("\\p{Cf}", "").replaceAll("\\h", " ").replace('’', '\''))
            .collect(Collectors.toUnmodifiableSet());
  }
}
