package org.cookbook4j.timemoney.amount;

import java.io.Serializable;
import java.math.BigDecimal;

/** How the digits of an amount are written. It is immutable. */
public final class Digits implements Serializable {
  private static final long serialVersionUID = 1;

  /** 1,234,567.50 */
  public static final Digits STANDARD = new Digits(",", ".", 3, 3, '0');

  private final String group;
  final String decimal;

  /** The size of the last group before the decimal mark, or 0 for no groups, and of the others. */
  private final int lastGroupSize;

  private final int upperGroupSize;
  private final char zero;

  Digits(String group, String decimal, int lastGroupSize, int upperGroupSize, char zero) {
    this.group = group;
    this.decimal = decimal;
    this.lastGroupSize = lastGroupSize;
    this.upperGroupSize = upperGroupSize;
    this.zero = zero;
  }

  /** Returns a copy with other separators. */
  public Digits withSeparators(String group, String decimal) {
    return new Digits(group, decimal, lastGroupSize, upperGroupSize, zero);
  }

  /** Returns a copy that groups by lakh and crore. */
  public Digits indian() {
    return new Digits(group, decimal, 3, 2, zero);
  }

  /** Prints a number that has no sign, with the places of its scale. */
  public String print(BigDecimal size) {
    String plain = size.toPlainString();
    int whole = size.scale() == 0 ? plain.length() : plain.indexOf('.');
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < plain.length(); i++) {
      int above = whole - i - lastGroupSize;
      if (i > 0 && lastGroupSize > 0 && above >= 0 && above % upperGroupSize == 0) {
        out.append(group);
      }
      if (i == whole) {
        out.append(decimal);
      } else {
        out.append((char) (zero + plain.charAt(i) - '0'));
      }
    }
    return out.toString();
  }
}
