package org.cookbook4j.files.workbook;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One section of a number format, which puts the digits of a number in its placeholders. The spaces
 * with which {@code ?} and {@code *} line up a column are left out.
 */
final class DigitPattern {
  private static final Pattern FRACTION =
      Pattern.compile("([0#?]++) *+/ *+([1-9]\\d{0,8}|[0#?]++)");

  /** Commas that end the digits each divide by a thousand. */
  private static final Pattern SCALING = Pattern.compile("(?<=[0#?.]),++(?![0#?])");

  private static final Pattern GROUPING = Pattern.compile("^[^.E]*[0#?],++[0#?]");

  /** The search for a fraction tries every denominator. */
  private static final int MOST_DENOMINATOR_DIGITS = 5;

  private static final int LITERAL = 'x';

  private final List<String> pieces;

  /** A character for each piece: the symbol itself, E for an exponent, G for General, or else x. */
  private final String shape;

  private final String[] literals;
  private final boolean groups;
  private final int shift;

  DigitPattern(List<String> pieces) {
    this.pieces = pieces;
    int[] symbols = pieces.stream().mapToInt(DigitPattern::symbolOf).toArray();
    shape = new String(symbols, 0, symbols.length);
    literals = pieces.stream().map(Display::literal).toArray(String[]::new);
    groups = GROUPING.matcher(shape).find();
    int thousands = SCALING.matcher(shape).results().mapToInt(run -> run.group().length()).sum();
    shift = (shape.contains("%") ? 2 : 0) - 3 * thousands;
    for (int i = 1; i < literals.length; i++) {
      if (shape.charAt(i) == ',' && "0#?.,".indexOf(shape.charAt(i - 1)) >= 0) {
        literals[i] = "";
      }
    }
  }

  private static int symbolOf(String piece) {
    if (piece.matches("(?i)general|standard")) {
      return 'G';
    } else if (piece.matches("(?i)e[-+]")) {
      return 'E';
    }
    return piece.matches("[\\d#?.,%/ ]") ? piece.charAt(0) : LITERAL;
  }

  /** Tells whether a digit other than zero is left after rounding, so that a sign has a meaning. */
  boolean showsNonZero(BigDecimal size) {
    return !of(size).equals(of(BigDecimal.ZERO));
  }

  boolean hasOwnSign() {
    return String.join("", literals).matches("(?s).*[-−(].*");
  }

  /** Shows a number that is not negative. */
  String of(BigDecimal size) {
    String[] shown = literals.clone();
    BigDecimal number = size.movePointRight(shift);
    Matcher fraction = FRACTION.matcher(shape);
    if (shape.contains("G")) {
      shown[shape.indexOf('G')] = number.toPlainString();
    } else if (fraction.find()) {
      putFraction(number, fraction, shown);
    } else if (shape.contains("E")) {
      putScientific(number, shape.indexOf('E'), shown);
    } else if (placeholders(0, shape.length()) > 0) {
      putDecimal(number, shape.length(), shown);
    }
    return String.join("", shown);
  }

  private void putDecimal(BigDecimal number, int end, String[] shown) {
    int point = pointBefore(end);
    String[] digits = (rounded(number, end).toPlainString() + ".").split("\\.", -1);
    putWhole(digits[0], 0, point, shown);
    boolean isNeeded = false;
    for (int i = end - 1, next = digits[1].length(); i > point; i--) {
      if (isPlaceholder(i)) {
        char digit = digits[1].charAt(--next);
        isNeeded |= digit != '0' || shape.charAt(i) == '0';
        shown[i] = isNeeded ? String.valueOf(digit) : "";
      }
    }
    if (point < end) {
      boolean lacksPlaces = placeholders(0, point) == 0 && !digits[0].equals("0");
      boolean keepsPoint = isNeeded || digits[1].isEmpty() || shape.startsWith(".?", point);
      shown[point] = (lacksPlaces ? digits[0] : "") + (keepsPoint ? "." : "");
    }
  }

  /** Fills the placeholders of a range from the right. The first takes all digits that are left. */
  private void putWhole(String whole, int start, int end, String[] shown) {
    String digits = whole.equals("0") ? "" : whole;
    int places = placeholders(start, end);
    int written = 0;
    for (int i = end - 1; i >= start; i--) {
      if (isPlaceholder(i)) {
        int left = Math.max(digits.length() - written, shape.charAt(i) == '0' ? 1 : 0);
        StringBuilder reversed = new StringBuilder();
        for (int count = --places == 0 ? left : Math.min(left, 1); count > 0; count--) {
          reversed.append(groups && written > 0 && written % 3 == 0 ? "," : "");
          written++;
          reversed.append(
              written > digits.length() ? '0' : digits.charAt(digits.length() - written));
        }
        shown[i] = reversed.reverse().toString();
      }
    }
  }

  /** With several places before the point, the exponent is a multiple of their number. */
  private void putScientific(BigDecimal number, int mark, String[] shown) {
    int places = placeholders(0, pointBefore(mark));
    int exponent = exponentOf(number, places);
    // Rounding may carry into a further digit.
    exponent =
        exponentOf(rounded(number.movePointLeft(exponent), mark).movePointRight(exponent), places);
    putDecimal(number.movePointLeft(exponent), mark, shown);
    String written = pieces.get(mark);
    shown[mark] = written.charAt(0) + (exponent < 0 ? "-" : written.endsWith("+") ? "+" : "");
    putWhole(Integer.toString(Math.abs(exponent)), mark, shape.length(), shown);
  }

  private static int exponentOf(BigDecimal number, int places) {
    if (number.signum() == 0) {
      return 0;
    }
    int power = number.precision() - number.scale() - 1;
    return places == 0 ? power + 1 : Math.floorDiv(power, places) * places;
  }

  private void putFraction(BigDecimal number, Matcher fraction, String[] shown) {
    boolean isFixed = fraction.group(2).matches("[1-9].*");
    BigDecimal denominator =
        isFixed
            ? new BigDecimal(fraction.group(2))
            : bestDenominator(number.remainder(BigDecimal.ONE).doubleValue(), fraction.group(2));
    BigDecimal numerator = number.multiply(denominator).setScale(0, RoundingMode.HALF_UP);
    Arrays.fill(shown, fraction.start(2), fraction.end(2), "");
    shown[fraction.start(2)] = denominator.toPlainString();
    if (placeholders(0, fraction.start()) == 0) {
      putAtLeastZero(numerator, fraction.start(), fraction.end(1), shown);
      return;
    }
    BigDecimal[] mixed = numerator.divideAndRemainder(denominator);
    if (mixed[1].signum() == 0) {
      putAtLeastZero(mixed[0], 0, fraction.start(), shown);
      Arrays.fill(shown, fraction.start(), fraction.end(), "");
    } else {
      putWhole(mixed[0].toPlainString(), 0, fraction.start(), shown);
      putWhole(mixed[1].toPlainString(), fraction.start(), fraction.end(1), shown);
    }
  }

  private void putAtLeastZero(BigDecimal whole, int start, int end, String[] shown) {
    putWhole(whole.toPlainString(), start, end, shown);
    int last = end - 1;
    while (!isPlaceholder(last)) {
      last--;
    }
    shown[last] = shown[last].isEmpty() ? "0" : shown[last];
  }

  private static BigDecimal bestDenominator(double part, String places) {
    double end = Math.pow(10, Math.min(places.length(), MOST_DENOMINATOR_DIGITS));
    int best = 1;
    double least = 1;
    for (int denominator = 1; denominator < end && least > 0; denominator++) {
      double error = Math.abs(part - Math.rint(part * denominator) / denominator);
      if (error < least) {
        least = error;
        best = denominator;
      }
    }
    return BigDecimal.valueOf(best);
  }

  private BigDecimal rounded(BigDecimal number, int end) {
    return number.setScale(placeholders(pointBefore(end), end), RoundingMode.HALF_UP);
  }

  private int pointBefore(int end) {
    int point = shape.indexOf('.');
    return point < 0 || point > end ? end : point;
  }

  private int placeholders(int start, int end) {
    int count = 0;
    for (int i = start; i < end; i++) {
      count += isPlaceholder(i) ? 1 : 0;
    }
    return count;
  }

  private boolean isPlaceholder(int index) {
    return "0#?".indexOf(shape.charAt(index)) >= 0;
  }
}
