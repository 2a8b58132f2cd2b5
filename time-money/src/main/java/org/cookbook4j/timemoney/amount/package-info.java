/** Reads the text of an amount, with either decimal mark. */
@NullMarked
package org.cookbook4j.timemoney.amount;

import org.jspecify.annotations.NullMarked;
