/**
 * Says what kind of thing an object is and what its parts are, for every recipe that walks a graph
 * of objects. The answers follow rules and name no library, so they hold for classes that nobody
 * has tried.
 */
@NullMarked
package org.cookbook4j.common.objects;

import org.jspecify.annotations.NullMarked;
