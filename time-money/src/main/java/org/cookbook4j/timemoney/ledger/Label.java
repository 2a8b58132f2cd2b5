package org.cookbook4j.timemoney.ledger;

/** What a row's words, or its lack of them, suggest. A later constant says more. */
enum Label {
  NONE,
  /** No label, but the row lacks cells that payments have, and stands apart from them. */
  STRAY,
  /** No text at all beside the figures. */
  FIGURES_ONLY,
  /** "Max" and "Min", which are also people's names. */
  EXTREME,
  /** "Average", "Number of records". */
  STATISTIC,
  /** "All", "East Result", "Turnover": a total only if the sums say so. */
  HINT,
  /** "New Balance", "Balance transfer", "Opening". */
  BALANCE_IN_NAME,
  /** "Total costs", "Total Tools". */
  TOTAL_IN_NAME,
  /** "Balance", "Saldo 31.05.2024". */
  BALANCE,
  /** "Total", which is also a chain of petrol stations. */
  TOTAL,
  /** "Subtotal East", "Grand Total", which no shop is called. */
  SURE_TOTAL,
  /** "Opening balance", "Brought forward". */
  SURE_BALANCE;

  boolean isBalance() {
    return this == BALANCE_IN_NAME || this == BALANCE || this == SURE_BALANCE;
  }

  boolean isTotal() {
    return this == TOTAL_IN_NAME || this == TOTAL || this == SURE_TOTAL;
  }

  Label orStronger(Label other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
