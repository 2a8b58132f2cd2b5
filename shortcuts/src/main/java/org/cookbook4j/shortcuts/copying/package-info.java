/** The engine behind deep and shallow copies: a walk of the graph, and a plan for each class. */
@NullMarked
package org.cookbook4j.shortcuts.copying;

import org.jspecify.annotations.NullMarked;
