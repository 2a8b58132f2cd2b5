/** Follows the future that a method returns, so that its completion can be the end of the call. */
@NullMarked
package org.cookbook4j.decorators.future;

import org.jspecify.annotations.NullMarked;
