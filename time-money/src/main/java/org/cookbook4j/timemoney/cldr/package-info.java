/** Collects a language's relative date phrases from CLDR, through the optional library ICU4J. */
@NullMarked
package org.cookbook4j.timemoney.cldr;

import org.jspecify.annotations.NullMarked;
