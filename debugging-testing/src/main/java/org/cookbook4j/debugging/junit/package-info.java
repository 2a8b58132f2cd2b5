/** Reads from JUnit which test is running, and whether a whole class has run. */
@NullMarked
package org.cookbook4j.debugging.junit;

import org.jspecify.annotations.NullMarked;
