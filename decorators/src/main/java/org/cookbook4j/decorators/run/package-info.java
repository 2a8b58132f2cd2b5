/**
 * Carries a call along its interceptors. Generated classes link against this package, so it is
 * exported at run time to the modules that hold them.
 */
@NullMarked
package org.cookbook4j.decorators.run;

import org.jspecify.annotations.NullMarked;
