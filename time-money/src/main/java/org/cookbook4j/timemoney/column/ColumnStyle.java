package org.cookbook4j.timemoney.column;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.cookbook4j.timemoney.DecimalMark;
import org.cookbook4j.timemoney.amount.CellAmount;
import org.cookbook4j.timemoney.amount.CurrencyMarks;
import org.cookbook4j.timemoney.amount.LocaleMarks;
import org.cookbook4j.timemoney.amount.PlainAmount;
import org.cookbook4j.timemoney.amount.Readings;
import org.cookbook4j.timemoney.amount.SideEvidence;
import org.jspecify.annotations.Nullable;

/** How most of a column writes its amounts, by which each of its cells is then read or refused. */
public final class ColumnStyle {
  private final @Nullable LocaleMarks locale;
  private final @Nullable DecimalMark mark;
  private final boolean isSplit;
  private final SideEvidence sides;
  private final String currency;

  /** The marks in the column that stand for its currency. */
  private final Set<String> ownCurrency = new HashSet<>(Set.of(""));

  private ColumnStyle(Survey survey, @Nullable Locale locale) {
    this.locale = locale == null ? null : LocaleMarks.of(locale);
    if (Votes.prevail(survey.needPoint, survey.needComma, locale != null)) {
      mark = DecimalMark.POINT;
    } else {
      mark =
          Votes.prevail(survey.needComma, survey.needPoint, locale != null)
              ? DecimalMark.COMMA
              : null;
    }
    isSplit = mark == null && survey.needPoint > 0;
    sides = survey.sides;
    currency =
        survey.currencies.isEmpty()
            ? ""
            : Collections.max(survey.currencies.entrySet(), Map.Entry.comparingByValue()).getKey();
    survey.currencies.keySet().stream()
        .filter(written -> CurrencyMarks.agree(written, currency))
        .forEach(ownCurrency::add);
  }

  /** Reads a column once. The locale, if any, serves where the column settles no decimal mark. */
  public static ColumnStyle of(Iterable<String> column, @Nullable Locale locale) {
    Survey survey = new Survey();
    requireNonNull(column, "column").forEach(survey::add);
    return new ColumnStyle(survey, locale);
  }

  /** Returns a cell's amount, or throws a {@code NumberFormatException}. */
  public BigDecimal read(String text) {
    PlainAmount plain = new PlainAmount();
    if (plain.scan(requireNonNull(text, "text"))
        && plain.currencySign() == 0
        && mark != null
        && plain.scale(mark) != PlainAmount.NO_FIT) {
      return BigDecimal.valueOf(plain.units(), plain.scale(mark));
    }
    CellAmount cell = CellAmount.read(CellAmount.unwrap(text.strip()));
    cell.requireOneSign(text);
    String written = cell.readings().currencyMark();
    if (!ownCurrency.contains(written)
        && !currency.isEmpty()
        && !CurrencyMarks.agree(written, currency)) {
      throw new NumberFormatException(
          "this amount is in " + written + ", but others are in " + currency);
    }
    BigDecimal value = valueOf(cell.readings());
    boolean isNegated = cell.side() != 0 && (cell.side() < 0) != sides.creditsAreNegative();
    return isNegated ? value.negate() : value;
  }

  private BigDecimal valueOf(Readings amount) {
    if (mark != null) {
      return amount.value(mark);
    } else if (locale != null) {
      return locale.valueOf(amount);
    } else if (!amount.isAmbiguous()) {
      return amount.value();
    } else if (CellAmount.WHOLE_CURRENCIES.contains(currency)) {
      return amount.value(amount.markOfWhole());
    }
    throw amount.ambiguity(
        (isSplit ? "the column has both decimal marks" : "no amount in the column settles it")
            + ", so give a locale (see ColumnParsers.amounts(locale))");
  }

  private static final class Survey {
    private final PlainAmount plain = new PlainAmount();
    private final SideEvidence sides = new SideEvidence();
    private final Map<String, Long> currencies = new LinkedHashMap<>();
    private long needPoint;
    private long needComma;

    void add(String text) {
      if (plain.scan(text) && plain.currencySign() == 0) {
        needPoint += plain.scale(DecimalMark.COMMA) == PlainAmount.NO_FIT ? 1 : 0;
        needComma += plain.scale(DecimalMark.POINT) == PlainAmount.NO_FIT ? 1 : 0;
        sides.note(Long.signum(plain.units()), false);
        return;
      }
      try {
        CellAmount cell = CellAmount.read(CellAmount.unwrap(text.strip()));
        cell.requireOneSign(text);
        Readings amount = cell.readings();
        needPoint += amount.fits(DecimalMark.COMMA) ? 0 : 1;
        needComma += amount.fits(DecimalMark.POINT) ? 0 : 1;
        sides.note(cell.signum() * (cell.side() == 0 ? 1 : cell.side()), cell.side() != 0);
        if (!amount.currencyMark().isEmpty()) {
          currencies.merge(amount.currencyMark(), 1L, Long::sum);
        }
      } catch (NumberFormatException noAmount) {
        // It shows nothing about the others, and is refused when it is read.
      }
    }
  }
}
