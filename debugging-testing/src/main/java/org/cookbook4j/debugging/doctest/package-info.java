/** Finds the code blocks of a document, and replays its transcripts on JShell. */
@NullMarked
package org.cookbook4j.debugging.doctest;

import org.jspecify.annotations.NullMarked;
