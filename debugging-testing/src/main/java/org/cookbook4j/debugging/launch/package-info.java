/** Starts child JVMs. */
@NullMarked
package org.cookbook4j.debugging.launch;

import org.jspecify.annotations.NullMarked;
