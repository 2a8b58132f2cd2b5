package org.cookbook4j.timemoney.feed;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What some units of a currency are worth. It is no record, so that Kryo can copy it. */
public final class Quote implements Serializable {
  private static final long serialVersionUID = 1;

  private final BigDecimal units;
  private final BigDecimal price;

  /** Says that so many units are worth a price. */
  public Quote(BigDecimal units, BigDecimal price) {
    this.units = units;
    this.price = price;
  }

  /** Returns how many units are quoted. */
  public BigDecimal units() {
    return units;
  }

  /** Returns their worth in the feed's own currency. */
  public BigDecimal price() {
    return price;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Quote that && units.equals(that.units) && price.equals(that.price);
  }

  @Override
  public int hashCode() {
    return Objects.hash(units, price);
  }
}
