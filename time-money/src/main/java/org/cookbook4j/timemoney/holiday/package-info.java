/** Finds the dates of holidays: Easter, and those of countries. */
@NullMarked
package org.cookbook4j.timemoney.holiday;

import org.jspecify.annotations.NullMarked;
