/** Holds the streams, error wording and checks for optional libraries that all engines share. */
@NullMarked
package org.cookbook4j.files.io;

import org.jspecify.annotations.NullMarked;
