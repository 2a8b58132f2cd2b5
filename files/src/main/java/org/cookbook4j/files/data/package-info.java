/** Stores plain data as CBOR. */
@NullMarked
package org.cookbook4j.files.data;

import org.jspecify.annotations.NullMarked;
