package org.cookbook4j.shortcuts.format;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cookbook4j.common.Messages;
import org.jspecify.annotations.Nullable;

/**
 * What follows the colon in a field, and the layout that it gives a value. A part that was not
 * given is {@link #NONE}, and a precision then -1.
 */
final class BraceSpec {
  static final char NONE = 0;

  private static final Pattern SYNTAX =
      Pattern.compile(
          "(?s)(?:(?<fill>.)?(?<align>[<>=^]))?(?<sign>[-+ ])?(?<z>z)?(?<alternate>#)?(?<zero>0)?"
              + "(?<width>[0-9]+)?(?<grouping>[,_])?(?:\\.(?<precision>[0-9]+))?"
              + "(?<type>[bcdeEfFgGnosxX%])?");

  static final BraceSpec PLAIN = parse("");

  final boolean dropsNegativeZero;
  final boolean alternate;
  final int precision;
  final char type;
  private final String fill;
  private final char align;
  private final char sign;
  private final boolean padsWithZeros;
  private final int width;
  private final char grouping;

  private BraceSpec(Matcher parts) {
    padsWithZeros = parts.group("zero") != null && parts.group("fill") == null;
    fill = parts.group("fill") != null ? parts.group("fill") : padsWithZeros ? "0" : " ";
    align = letter(parts.group("align"));
    sign = letter(parts.group("sign"));
    dropsNegativeZero = parts.group("z") != null;
    alternate = parts.group("alternate") != null;
    width = amount(parts.group("width"), "width");
    grouping = letter(parts.group("grouping"));
    precision = amount(parts.group("precision"), "precision");
    type = letter(parts.group("type"));
    if (grouping != NONE && (grouping == ',' ? "bcnosxX" : "cns").indexOf(type) >= 0) {
      throw new Fault("the type " + type + " takes no " + grouping);
    }
  }

  static BraceSpec parse(String text) {
    Matcher parts = SYNTAX.matcher(text);
    if (!parts.matches()) {
      throw new Fault("unknown format spec " + Messages.quote(text));
    }
    return new BraceSpec(parts);
  }

  private static char letter(@Nullable String part) {
    return part == null ? NONE : part.charAt(0);
  }

  private static int amount(@Nullable String digits, String what) {
    long amount = digits == null ? -1 : 0;
    for (int i = 0; digits != null && i < digits.length(); i++) {
      amount = amount * 10 + digits.charAt(i) - '0';
      if (amount > Fault.LIMIT) {
        throw new Fault(what + " " + Messages.quote(digits) + " is over " + Fault.LIMIT);
      }
    }
    return (int) amount;
  }

  void write(@Nullable Object value, StringBuilder out) {
    if (value instanceof Number number && BraceNumbers.isKnown(number, type)) {
      BraceNumbers.write(number, this, out);
    } else {
      writeText(value, out);
    }
  }

  private void writeText(@Nullable Object value, StringBuilder out) {
    if (type != NONE && type != 's') {
      throw Fault.mismatch("the type " + type, "a number", value);
    } else if (sign != NONE || dropsNegativeZero || alternate || grouping != NONE || align == '=') {
      throw Fault.mismatch("a spec with a sign, z, #, = or grouping", "a number", value);
    }
    String text = String.valueOf(value);
    if (precision >= 0 && text.codePointCount(0, text.length()) > precision) {
      text = text.substring(0, text.offsetByCodePoints(0, precision));
    }
    pad("", text, align == NONE ? '<' : align, out);
  }

  void writeCharacter(BigInteger codePoint, StringBuilder out) {
    if (sign != NONE || alternate) {
      throw new Fault("the type c takes no sign and no #");
    } else if (codePoint.bitLength() >= Integer.SIZE
        || !Character.isValidCodePoint(codePoint.intValue())) {
      throw Fault.mismatch("the type c", "a code point", codePoint);
    }
    pad("", Character.toString(codePoint.intValue()), numberAlign(), out);
  }

  /**
   * Lays out a number. The first {@code wholeLength} characters of {@code digits} are its whole
   * part, which is what gets grouped.
   */
  void writeNumber(
      boolean isNegative, String marker, String digits, int wholeLength, StringBuilder out) {
    String signText = isNegative ? "-" : sign == '+' ? "+" : sign == ' ' ? " " : "";
    String prefix = marker.isEmpty() ? signText : signText + marker;
    String body = digits;
    if (grouping != NONE && wholeLength > 0) {
      boolean groupsZeros = fill.equals("0") && numberAlign() == '=';
      int room = groupsZeros ? width - prefix.length() - (digits.length() - wholeLength) : 0;
      body = grouped(digits, wholeLength, room);
    }
    pad(prefix, body, numberAlign(), out);
  }

  private char numberAlign() {
    return align != NONE ? align : padsWithZeros ? '=' : '>';
  }

  /** Zeros that fill {@code room} are grouped too, and no separator comes first. */
  private String grouped(String digits, int wholeLength, int room) {
    int group = "boxX".indexOf(type) >= 0 ? 4 : 3;
    int count = Math.max(wholeLength, room - (room - 1) / (group + 1));
    StringBuilder out = new StringBuilder(digits.length() + count);
    for (int left = count; left > 0; left--) {
      out.append(left > wholeLength ? '0' : digits.charAt(wholeLength - left));
      if (left > 1 && (left - 1) % group == 0) {
        out.append(grouping);
      }
    }
    return out.append(digits, wholeLength, digits.length()).toString();
  }

  private void pad(String prefix, String body, char side, StringBuilder out) {
    int missing = width <= 0 ? 0 : width - prefix.length() - body.codePointCount(0, body.length());
    if (missing <= 0) {
      out.append(prefix).append(body);
      return;
    }
    int before = side == '<' ? 0 : side == '^' ? missing / 2 : missing;
    out.append(side == '=' ? prefix : "").append(fill.repeat(before));
    out.append(side == '=' ? "" : prefix).append(body).append(fill.repeat(missing - before));
  }
}
