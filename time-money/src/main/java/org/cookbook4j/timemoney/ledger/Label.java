package org.cookbook4j.timemoney.ledger;

/** What a row's words, or its lack of them, suggest. Of two in one row, the later one counts. */
enum Label {
  NONE(0),
  /** "New Balance", "Balance transfer". */
  BALANCE_IN_NAME(0),
  /** "All Saints", "Fishing Net", but also "East Result". */
  HINT_IN_NAME(0),
  /** "Total Fitness", but also "Total Premises". */
  TOTAL_IN_NAME(0),
  /** "All", "Turnover", "Total premises", but also "Total knee replacement". */
  HINT(1),
  /** "Average", "Number of records". */
  STATISTIC(1),
  /** "Balance", "Saldo 31.05.2024". */
  BALANCE(1),
  /** "Total costs" and "Total", which is also a chain of petrol stations. */
  TOTAL(4),
  /** "Subtotal" and "Grand Total", which no shop is called. */
  SURE_TOTAL(6),
  /** "Opening balance", "Brought forward". */
  SURE_BALANCE(6);

  /** How much the label says against a payment, in the unit of {@link Evidence}. */
  final int weight;

  Label(int weight) {
    this.weight = weight;
  }

  boolean isWholeCell() {
    return weight > 0;
  }

  boolean isSure() {
    return this == SURE_TOTAL || this == SURE_BALANCE;
  }

  boolean isTotal() {
    return this == TOTAL || this == SURE_TOTAL;
  }

  boolean isBalance() {
    return this == BALANCE_IN_NAME || this == BALANCE || this == SURE_BALANCE;
  }

  Label orStronger(Label other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
