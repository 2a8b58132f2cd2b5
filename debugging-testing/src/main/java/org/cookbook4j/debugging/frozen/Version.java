package org.cookbook4j.debugging.frozen;

/** The ways in which releases have written calls and results as text. */
public enum Version {
  /** Sorted most sets and maps, kept 20 items of a stream, and named few types. */
  ONE(1),
  /** Named generated classes, and missed the state of the JDK's exceptions and many times. */
  TWO(2),
  /** Went by the names of fields and methods, and loaded what was lazy. */
  THREE(3),
  FOUR(4);

  /** The version in which new records are written. */
  public static final Version LATEST = FOUR;

  final int number;

  Version(int number) {
    this.number = number;
  }
}
