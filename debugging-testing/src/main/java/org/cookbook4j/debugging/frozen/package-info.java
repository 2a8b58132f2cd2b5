/** The text form of frozen values, and the file that holds them. */
@NullMarked
package org.cookbook4j.debugging.frozen;

import org.jspecify.annotations.NullMarked;
