/** Reads the quoting of a POSIX shell. */
@NullMarked
package org.cookbook4j.text.shell;

import org.jspecify.annotations.NullMarked;
