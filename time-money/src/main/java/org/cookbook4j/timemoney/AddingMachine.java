package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Messages.quote;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.BufferedReader;
import java.io.Flushable;
import java.io.IOException;
import java.io.Reader;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Locale;
import java.util.function.Consumer;
import org.cookbook4j.common.LocaleData;

/**
 * A running total, changed by lines of a number and an operator: {@code 100.00 +}, {@code 3 /}.
 *
 * <pre>{@code
 * jshell> var machine = AddingMachine.create()
 * jshell> machine.enter("100.00 +")
 * 100.00
 * jshell> machine.enter("3 /")
 * 33.33333333333333333333333333333333
 * jshell> machine.enter("3 *")
 * 100.00
 * }</pre>
 *
 * <p>The total is an exact fraction of up to 10,000 digits; only one that has no decimal form is
 * shown rounded, to 34 digits. Numbers are read by {@link Amounts}, and one currency mark may be
 * used throughout. A machine is not thread-safe.
 */
@DefaultSerializer(JavaSerializer.class)
public final class AddingMachine implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MOST_DIGITS = 10_000;

  private final Locale locale;
  private Fraction total = new Fraction(BigDecimal.ZERO, BigInteger.ONE);
  private String currency = "";

  private AddingMachine(Locale locale) {
    this.locale = locale;
  }

  /** Returns a machine at zero that reads numbers such as 1,234.50. */
  public static AddingMachine create() {
    return new AddingMachine(Locale.US);
  }

  /** Returns a machine at zero that reads the numbers of a locale. */
  public static AddingMachine of(Locale locale) {
    return new AddingMachine(LocaleData.require(requireNonNull(locale, "locale")));
  }

  /** Returns the total. */
  public BigDecimal total() {
    return total.toDecimal();
  }

  /**
   * Applies a number and one of {@code + - * /}, and returns the new total.
   *
   * @throws IllegalArgumentException for a bad line or a division by zero; the total is kept
   */
  public BigDecimal enter(CharSequence line) {
    String entry = requireNonNull(line, "line").toString().strip();
    char operator = entry.isEmpty() ? ' ' : entry.charAt(entry.length() - 1);
    if ("+-−*×/÷".indexOf(operator) < 0) {
      throw new IllegalArgumentException("expected a number and then + - * or /: " + quote(entry));
    }
    ParsedAmount amount = Amounts.read(entry.substring(0, entry.length() - 1).strip());
    BigDecimal number = requireShort(valueOf(amount));
    String mark = amount.currencyMark().orElse(currency);
    if (!currency.isEmpty() && !mark.equals(currency)) {
      throw new IllegalArgumentException(quote(entry) + " is not in " + currency);
    }
    Fraction next =
        switch (operator) {
          case '+' -> total.plus(number);
          case '-', '−' -> total.plus(number.negate());
          case '*', '×' -> total.times(number);
          default -> total.dividedBy(number);
        };
    requireShort(next.numerator());
    requireShort(new BigDecimal(next.denominator()));
    total = next;
    currency = mark;
    return total();
  }

  private BigDecimal valueOf(ParsedAmount amount) {
    try {
      return amount.value(locale);
    } catch (NumberFormatException otherMark) {
      throw new NumberFormatException(otherMark.getMessage() + " (see AddingMachine.of(locale))");
    }
  }

  private static BigDecimal requireShort(BigDecimal number) {
    if (number.scale() > MOST_DIGITS
        || number.precision() - Math.min(0, number.scale()) > MOST_DIGITS) {
      throw new IllegalArgumentException(
          "the total would need more than " + MOST_DIGITS + " digits");
    }
    return number;
  }

  /**
   * Runs a tape up to its end or a line {@code q}, and prints the total. An empty line prints the
   * subtotal. A bad line is reported, with its number, and the tape goes on. Nothing is closed.
   *
   * @return the number of bad lines
   */
  public long run(Reader tape, Appendable out, Consumer<String> onBadLine) throws IOException {
    BufferedReader lines = new BufferedReader(requireNonNull(tape, "tape"));
    requireNonNull(out, "out");
    requireNonNull(onBadLine, "onBadLine");
    long lineNumber = 0;
    long badLines = 0;
    for (String line = lines.readLine();
        line != null && !line.strip().equalsIgnoreCase("q");
        line = lines.readLine()) {
      lineNumber++;
      if (line.isBlank()) {
        print("subtotal", out);
        continue;
      }
      try {
        enter(line);
      } catch (IllegalArgumentException bad) {
        badLines++;
        onBadLine.accept("line " + lineNumber + ": " + bad.getMessage());
      }
    }
    print("total", out);
    return badLines;
  }

  private void print(String label, Appendable out) throws IOException {
    out.append(total().toPlainString()).append(' ').append(label).append('\n');
    if (out instanceof Flushable interactive) {
      interactive.flush();
    }
  }

  /** A decimal over a whole number that shares no factor with it or with ten. */
  private record Fraction(BigDecimal numerator, BigInteger denominator) implements Serializable {
    Fraction plus(BigDecimal number) {
      return reduced(numerator.add(number.multiply(new BigDecimal(denominator))), denominator);
    }

    Fraction times(BigDecimal number) {
      return reduced(numerator.multiply(number), denominator);
    }

    Fraction dividedBy(BigDecimal number) {
      if (number.signum() == 0) {
        throw new IllegalArgumentException("division by zero");
      }
      // Twos and fives divide a decimal exactly; the other factors stay below the line.
      BigInteger digits = number.unscaledValue().abs();
      BigInteger odd = digits.divide(digits.gcd(BigInteger.TEN.pow(digits.bitLength())));
      BigDecimal quotient = numerator.divide(number.divide(new BigDecimal(odd)));
      return reduced(
          quotient.setScale(Math.max(quotient.scale(), numerator.scale())),
          denominator.multiply(odd));
    }

    private static Fraction reduced(BigDecimal numerator, BigInteger denominator) {
      BigInteger common = numerator.unscaledValue().gcd(denominator);
      return new Fraction(
          new BigDecimal(numerator.unscaledValue().divide(common), numerator.scale()),
          denominator.divide(common));
    }

    BigDecimal toDecimal() {
      return denominator.equals(BigInteger.ONE)
          ? numerator
          : numerator.divide(new BigDecimal(denominator), MathContext.DECIMAL128);
    }
  }
}
