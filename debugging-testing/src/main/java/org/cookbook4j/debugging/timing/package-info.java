/** Times a task in a loop, or a snippet in a JVM of its own. */
@NullMarked
package org.cookbook4j.debugging.timing;

import org.jspecify.annotations.NullMarked;
