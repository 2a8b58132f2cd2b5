/** Keeps track of the threads that work on a scheduled job. */
@NullMarked
package org.cookbook4j.timemoney.schedule;

import org.jspecify.annotations.NullMarked;
