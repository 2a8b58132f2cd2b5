package org.cookbook4j.benchmarks;

/** A cheap consumer whose result depends on every item and on their order. */
final class Digest {
  private long value;

  void add(int item) {
    value = value * 31 + item;
  }

  void reset() {
    value = 0;
  }

  long value() {
    return value;
  }
}
