/** Finds the dates of holidays: Easter, those of regions, and those of iCalendar files. */
@NullMarked
package org.cookbook4j.timemoney.holiday;

import org.jspecify.annotations.NullMarked;
