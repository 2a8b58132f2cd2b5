/**
 * Reads classes, defines new ones, and holds what generated code links against. The package is
 * exported only at run time, to the modules that hold generated classes.
 */
@NullMarked
package org.cookbook4j.decorators.engine;

import org.jspecify.annotations.NullMarked;
