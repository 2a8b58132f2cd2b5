/** Binds named values to the components of a record, and converts them without loss. */
@NullMarked
package org.cookbook4j.common.records;

import org.jspecify.annotations.NullMarked;
