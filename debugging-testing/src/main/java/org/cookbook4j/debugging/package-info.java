/**
 * Tools for finding out what a program does, and for checking that it goes on doing so.
 *
 * <p>Assertions throw {@link AssertionError}, so they work under any test framework. The tools that
 * compile or debug code need a full JDK.
 */
@NullMarked
package org.cookbook4j.debugging;

import org.jspecify.annotations.NullMarked;
