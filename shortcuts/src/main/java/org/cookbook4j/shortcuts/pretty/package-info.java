/** Outlines a graph of objects as a row of tokens, and then breaks that row into lines. */
@NullMarked
package org.cookbook4j.shortcuts.pretty;

import org.jspecify.annotations.NullMarked;
