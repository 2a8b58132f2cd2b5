/** Tells the payments of a table from its totals, balances and footers, and adds them up. */
@NullMarked
package org.cookbook4j.timemoney.ledger;

import org.jspecify.annotations.NullMarked;
