/** Watches a program through JDI, and describes it after an uncaught exception. */
@NullMarked
package org.cookbook4j.debugging.postmortem;

import org.jspecify.annotations.NullMarked;
