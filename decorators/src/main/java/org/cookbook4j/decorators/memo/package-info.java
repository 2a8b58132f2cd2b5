/** Remembers the results of one method of one object, by a copy of the arguments. */
@NullMarked
package org.cookbook4j.decorators.memo;

import org.jspecify.annotations.NullMarked;
