package org.cookbook4j.debugging.frozen;

/** The ways in which releases have written calls and results as text. */
public enum Version {
  /** Sorted most sets and maps, kept 20 items of a stream, and named few types. */
  ONE(1),
  TWO(2);

  final int number;

  Version(int number) {
    this.number = number;
  }
}
