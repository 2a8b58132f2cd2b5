/** Finds the transcripts in a document and replays them on JShell. */
@NullMarked
package org.cookbook4j.debugging.doctest;

import org.jspecify.annotations.NullMarked;
