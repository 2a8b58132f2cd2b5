/**
 * Cuts delimited text into cells, and finds a table's separator, sheet and header. It has its own
 * scanner because FastCSV fails on a quote escaped with a backslash and on a stray quote in a
 * title, and ends a row at a carriage return inside a cell.
 */
@NullMarked
package org.cookbook4j.files.table;

import org.jspecify.annotations.NullMarked;
