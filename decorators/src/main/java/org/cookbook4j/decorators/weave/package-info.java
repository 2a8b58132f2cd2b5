/** Generates the subclass that a plan needs, and makes an instance of it. */
@NullMarked
package org.cookbook4j.decorators.weave;

import org.jspecify.annotations.NullMarked;
