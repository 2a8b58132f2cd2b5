/** Reaches into users' classes, and works out their generic types. */
@NullMarked
package org.cookbook4j.oop.reflect;

import org.jspecify.annotations.NullMarked;
