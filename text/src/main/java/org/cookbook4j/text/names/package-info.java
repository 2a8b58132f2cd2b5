/** Scores names and addresses word by word, and finds the nearest ones of a list. */
@NullMarked
package org.cookbook4j.text.names;

import org.jspecify.annotations.NullMarked;
