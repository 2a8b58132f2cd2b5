/** Settles a column's order of dates or decimal mark by what most of its cells show. */
@NullMarked
package org.cookbook4j.timemoney.column;

import org.jspecify.annotations.NullMarked;
