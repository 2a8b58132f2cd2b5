/** Reads the methods and annotations of users' types, and calls them through handles. */
@NullMarked
package org.cookbook4j.decorators.reflect;

import org.jspecify.annotations.NullMarked;
