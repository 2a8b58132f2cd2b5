/** Cuts a sequence into lists of neighbouring items. */
@NullMarked
package org.cookbook4j.iterators.cut;

import org.jspecify.annotations.NullMarked;
