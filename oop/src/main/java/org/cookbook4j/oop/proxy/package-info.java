/** Implements interfaces at run time, with an action chosen for each method. */
@NullMarked
package org.cookbook4j.oop.proxy;

import org.jspecify.annotations.NullMarked;
