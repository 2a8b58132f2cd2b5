package org.cookbook4j.shortcuts.format;

import static org.cookbook4j.shortcuts.format.BraceSpec.NONE;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import org.cookbook4j.common.ShortestDecimal;

/** Chooses the digits of a number for the type in a {@link BraceSpec}. */
final class BraceNumbers {
  /** Python writes a float in full up to this many digits before the point. */
  private static final int LONGEST_PLAIN_FLOAT = 16;

  private BraceNumbers() {}

  /** Any other number, such as a fraction, shows its own text unless a type asks for digits. */
  static boolean isKnown(Number number, char type) {
    return number instanceof Double
        || isInteger(number)
        || number instanceof Float
        || number instanceof BigDecimal
        || (type != NONE && type != 's');
  }

  private static boolean isInteger(Number number) {
    return Numbers.isFixedWidthInteger(number) || number instanceof BigInteger;
  }

  static void write(Number number, BraceSpec spec, StringBuilder out) {
    char type = spec.type;
    if (isInteger(number) && (type == NONE || "dxXbocn".indexOf(type) >= 0)) {
      writeInteger(number, spec, out);
    } else if (type == NONE || "feg%FEGn".indexOf(type) >= 0) {
      writeFraction(number, spec, out);
    } else {
      throw Fault.mismatch("the type " + type, type == 's' ? "text" : "an integer", number);
    }
  }

  private static void writeInteger(Number number, BraceSpec spec, StringBuilder out) {
    if (spec.precision >= 0 || spec.dropsNegativeZero) {
      throw new Fault("an integer takes no precision and no z, unless its type is e, f, g or %");
    } else if (spec.type == 'c') {
      spec.writeCharacter(new BigInteger(number.toString()), out);
      return;
    }
    int radix =
        switch (spec.type) {
          case 'b' -> 2;
          case 'o' -> 8;
          case 'x', 'X' -> 16;
          default -> 10;
        };
    String signed =
        number instanceof BigInteger big
            ? big.toString(radix)
            : Long.toString(number.longValue(), radix);
    boolean isNegative = signed.charAt(0) == '-';
    String digits = isNegative ? signed.substring(1) : signed;
    spec.writeNumber(
        isNegative,
        spec.alternate && radix != 10 ? "0" + spec.type : "",
        spec.type == 'X' ? digits.toUpperCase(Locale.ROOT) : digits,
        digits.length(),
        out);
  }

  private static void writeFraction(Number number, BraceSpec spec, StringBuilder out) {
    boolean isNegative;
    String digits;
    if (number instanceof BigDecimal || number instanceof BigInteger) {
      BigDecimal exact =
          number instanceof BigInteger whole ? new BigDecimal(whole) : (BigDecimal) number;
      isNegative = exact.signum() < 0;
      digits = ofDecimal(Numbers.withinLimit(exact, "a field").abs(), number, spec);
    } else {
      double value = spec.type == '%' ? number.doubleValue() * 100 : number.doubleValue();
      isNegative = Double.compare(value, 0.0) < 0;
      digits = ofDouble(Math.abs(value), number instanceof Float, spec);
    }
    if (spec.dropsNegativeZero && digits.matches("[0.]+(e.*)?")) {
      isNegative = false;
    }
    int wholeLength = 0;
    while (wholeLength < digits.length() && Character.isDigit(digits.charAt(wholeLength))) {
      wholeLength++;
    }
    if (spec.type == '%') {
      digits += "%";
    } else if (Character.isUpperCase(spec.type)) {
      digits = digits.toUpperCase(Locale.ROOT);
    }
    spec.writeNumber(isNegative, "", digits, wholeLength, out);
  }

  private static String ofDouble(double value, boolean isFloat, BraceSpec spec) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "nan" : "inf";
    }
    FloatDigits digits = new FloatDigits(spec.precision, spec.alternate);
    if (isFixed(spec.type)) {
      return digits.fixed(value);
    } else if (spec.type != NONE || spec.precision >= 0) {
      return rounded(new BigDecimal(value), spec, digits);
    }
    BigDecimal shortest = isFloat ? ShortestDecimal.of((float) value) : ShortestDecimal.of(value);
    return digits.withPoint(shortest, LONGEST_PLAIN_FLOAT);
  }

  /** A decimal keeps its own places unless a precision is given, as Python's Decimal does. */
  private static String ofDecimal(BigDecimal value, Number given, BraceSpec spec) {
    BigDecimal scaled = spec.type == '%' ? value.movePointRight(2) : value;
    boolean keepsPlaces = spec.precision < 0 && given instanceof BigDecimal;
    if (isFixed(spec.type) || (keepsPlaces && spec.type == NONE)) {
      int places = keepsPlaces ? Math.max(0, scaled.scale()) : spec.precision;
      return new FloatDigits(places, spec.alternate).fixed(scaled);
    }
    return rounded(scaled, spec, new FloatDigits(spec.precision, spec.alternate));
  }

  private static boolean isFixed(char type) {
    return type == 'f' || type == 'F' || type == '%';
  }

  private static String rounded(BigDecimal value, BraceSpec spec, FloatDigits digits) {
    return switch (spec.type) {
      case 'e', 'E' -> digits.scientific(value);
      case NONE -> digits.generalWithPoint(value);
      default -> digits.general(value);
    };
  }
}
