/**
 * Expands recurrence rules (RFC 5545 section 3.3.10, with the SKIP of RFC 7529) and cron
 * expressions.
 */
@NullMarked
package org.cookbook4j.timemoney.recur;

import org.jspecify.annotations.NullMarked;
