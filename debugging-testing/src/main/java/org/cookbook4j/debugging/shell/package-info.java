/** A JShell session whose snippets run in a JVM that can be killed. */
@NullMarked
package org.cookbook4j.debugging.shell;

import org.jspecify.annotations.NullMarked;
