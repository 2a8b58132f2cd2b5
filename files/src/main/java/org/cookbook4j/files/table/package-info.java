/** Cuts delimited text into cells, and finds a table's separator, sheet and header. */
@NullMarked
package org.cookbook4j.files.table;

import org.jspecify.annotations.NullMarked;
