/** Tells the charset of bytes that carry no label. Not exported. */
@NullMarked
package org.cookbook4j.files.charset;

import org.jspecify.annotations.NullMarked;
