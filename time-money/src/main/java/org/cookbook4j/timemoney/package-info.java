/** Dates and amounts as people write them, recurrences, calendars and exchange rates. */
@NullMarked
package org.cookbook4j.timemoney;

import org.jspecify.annotations.NullMarked;
