/** Finds and quotes the source code behind a stack frame. */
@NullMarked
package org.cookbook4j.debugging.source;

import org.jspecify.annotations.NullMarked;
