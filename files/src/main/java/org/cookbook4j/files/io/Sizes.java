package org.cookbook4j.files.io;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes numbers of bytes for people. */
public final class Sizes {
  /** The first letters of the units above a byte, each a thousand or 1024 times the last. */
  public static final String PREFIXES = "KMGTPE";

  private Sizes() {}

  /** Writes a size in kB, MB and so on. */
  public static String decimal(long bytes) {
    return format(bytes, 1000, "kMGTPE", "B");
  }

  /** Writes a size in KiB, MiB and so on. */
  public static String binary(long bytes) {
    return format(bytes, 1024, PREFIXES, "iB");
  }

  /** Writes a limit exactly, and in the kind of unit in which it was probably set. */
  public static String ofLimit(long bytes) {
    String rounded = bytes % 1024 == 0 && bytes % 1000 != 0 ? binary(bytes) : decimal(bytes);
    return bytes + " bytes" + (bytes < 1000 ? "" : " (" + rounded + ")");
  }

  private static String format(long bytes, int base, String prefixes, String ending) {
    if (bytes > -base && bytes < base) {
      return bytes + " B";
    }
    BigDecimal step = BigDecimal.valueOf(base);
    for (int power = 1; ; power++) {
      BigDecimal rounded =
          BigDecimal.valueOf(bytes).divide(step.pow(power), 1, RoundingMode.HALF_UP);
      if (rounded.abs().compareTo(step) < 0) {
        return rounded.toPlainString() + " " + prefixes.charAt(power - 1) + ending;
      }
    }
  }
}
