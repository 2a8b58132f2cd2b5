/** Internal code that several chapters share. It may change in any release. */
@NullMarked
package org.cookbook4j.common;

import org.jspecify.annotations.NullMarked;
