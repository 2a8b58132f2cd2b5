/** Reads a spreadsheet export and totals one of its columns by group. */
@NullMarked
package org.cookbook4j.cli.summary;

import org.jspecify.annotations.NullMarked;
