/**
 * Says what kind of thing an object is and what its parts are, for every recipe that walks a graph
 * of objects. The answers rest on what a class declares: its fields and their modifiers, the JDK's
 * interfaces, and the few types in {@code Libraries}. The name of a method or field says nothing.
 */
@NullMarked
package org.cookbook4j.common.objects;

import org.jspecify.annotations.NullMarked;
