/** The boundary rules that run in the build of every chapter. */
@NullMarked
package org.cookbook4j.architecture;

import org.jspecify.annotations.NullMarked;
