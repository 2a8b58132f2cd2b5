package org.cookbook4j.timemoney.parse;

import static org.cookbook4j.common.Messages.quote;

import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Narrows down the order of a column of dates, value by value. */
final class OrderSurvey {
  private final Set<Order> possible = EnumSet.complementOf(EnumSet.of(Order.UNDECIDED));
  private final Set<Order> likely = EnumSet.copyOf(possible);
  private String witness = "";
  private @Nullable String dissenter;

  void add(String text, Set<Order> possibleForText, Set<Order> likelyForText) {
    if (possibleForText.isEmpty()) {
      return;
    }
    if (Collections.disjoint(possible, possibleForText)) {
      dissenter = text;
      return;
    }
    if (possible.retainAll(possibleForText)) {
      witness = text;
    }
    likely.retainAll(likelyForText);
  }

  void requireAgreement() {
    if (dissenter != null) {
      throw new DateTimeParseException(
          "The column mixes date orders: " + quote(witness) + " and " + quote(dissenter),
          dissenter,
          0);
    }
  }

  Set<Order> likely() {
    return likely;
  }

  Order result() {
    requireAgreement();
    Set<Order> left = likely.isEmpty() ? possible : likely;
    return left.size() == 1 ? left.iterator().next() : Order.UNDECIDED;
  }
}
