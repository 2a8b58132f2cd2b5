/** Turns the wall times of a working day into spans of real time. */
@NullMarked
package org.cookbook4j.timemoney.hours;

import org.jspecify.annotations.NullMarked;
