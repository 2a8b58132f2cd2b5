/** Test support that the chapters share. */
@NullMarked
package org.cookbook4j.testing;

import org.jspecify.annotations.NullMarked;
