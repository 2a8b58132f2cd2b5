package org.cookbook4j.timemoney.ledger;

import org.cookbook4j.timemoney.DecimalMark;

/** How a whole column turned out to be written. */
record Notation(DecimalMark mark, boolean hasMarks, boolean creditsAreNegative) {}
