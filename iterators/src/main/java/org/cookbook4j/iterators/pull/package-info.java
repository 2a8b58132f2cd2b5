/** Pulls items from sources one at a time, and turns the steps of an operation into a stream. */
@NullMarked
package org.cookbook4j.iterators.pull;

import org.jspecify.annotations.NullMarked;
