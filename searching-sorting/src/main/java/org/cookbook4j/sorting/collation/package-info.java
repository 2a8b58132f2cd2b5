/**
 * Compares words by the alphabet of a language, with ICU's rules if it is there and else the JDK's.
 */
@NullMarked
package org.cookbook4j.sorting.collation;

import org.jspecify.annotations.NullMarked;
