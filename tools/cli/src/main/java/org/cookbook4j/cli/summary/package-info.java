/** Joins a table to a ledger for the summary command, and prints the totals. */
@NullMarked
package org.cookbook4j.cli.summary;

import org.jspecify.annotations.NullMarked;
