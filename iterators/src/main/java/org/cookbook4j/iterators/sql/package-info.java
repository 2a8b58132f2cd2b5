/** Runs a query on demand, and closes what it opened. */
@NullMarked
package org.cookbook4j.iterators.sql;

import org.jspecify.annotations.NullMarked;
