/** Writes rows as delimited text or as an xlsx workbook. */
@NullMarked
package org.cookbook4j.files.export;

import org.jspecify.annotations.NullMarked;
