/** Loads a new version of a class, and moves the state of its objects to it. */
@NullMarked
package org.cookbook4j.decorators.reload;

import org.jspecify.annotations.NullMarked;
