/** Takes an image of a graph of objects, and compares two such images. */
@NullMarked
package org.cookbook4j.oop.snapshot;

import org.jspecify.annotations.NullMarked;
