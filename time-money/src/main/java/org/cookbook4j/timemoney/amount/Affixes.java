package org.cookbook4j.timemoney.amount;

import java.io.Serializable;

/** What stands before and after the digits of an amount. It is immutable. */
public final class Affixes implements Serializable {
  private static final long serialVersionUID = 1;

  private final String prefix;
  private final String suffix;

  /** Makes the affixes. Either may be empty. */
  public Affixes(String prefix, String suffix) {
    this.prefix = prefix;
    this.suffix = suffix;
  }

  /** Returns what stands before the digits. */
  public String prefix() {
    return prefix;
  }

  /** Returns what stands after the digits. */
  public String suffix() {
    return suffix;
  }

  /** Puts the affixes around a number. */
  public String around(String number) {
    return prefix + number + suffix;
  }

  /** Returns the number that they stand around, or an empty text if they do not. */
  String inside(String text) {
    int end = text.length() - suffix.length();
    return end > prefix.length() && text.startsWith(prefix) && text.endsWith(suffix)
        ? text.substring(prefix.length(), end)
        : "";
  }
}
