/** Reads the sheets, rows and typed cells of xlsx, xls and ods workbooks. */
@NullMarked
package org.cookbook4j.files.workbook;

import org.jspecify.annotations.NullMarked;
