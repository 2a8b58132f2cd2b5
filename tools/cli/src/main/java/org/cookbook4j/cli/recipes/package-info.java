/** Reads the recipes from the chapters' pages, and searches them. */
@NullMarked
package org.cookbook4j.cli.recipes;

import org.jspecify.annotations.NullMarked;
