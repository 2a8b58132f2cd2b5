/** Reads and writes zip and tar archives, and extracts them safely. */
@NullMarked
package org.cookbook4j.files.archive;

import org.jspecify.annotations.NullMarked;
