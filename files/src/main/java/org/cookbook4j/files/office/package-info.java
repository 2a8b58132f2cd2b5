/** Opens the zipped XML packages that documents and workbooks share. */
@NullMarked
package org.cookbook4j.files.office;

import org.jspecify.annotations.NullMarked;
