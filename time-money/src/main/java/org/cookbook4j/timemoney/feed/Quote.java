package org.cookbook4j.timemoney.feed;

import java.io.Serializable;
import java.math.BigDecimal;

/** So many {@code units} of a currency are worth {@code price} of the feed's own currency. */
public record Quote(BigDecimal units, BigDecimal price) implements Serializable {}
