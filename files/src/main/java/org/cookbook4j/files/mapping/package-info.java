/** Turns the rows of a table into records, and its bad cells into problems. */
@NullMarked
package org.cookbook4j.files.mapping;

import org.jspecify.annotations.NullMarked;
