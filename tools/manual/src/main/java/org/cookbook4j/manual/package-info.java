/** What {@code -Dexamples} runs in the folder of a chapter, on that chapter's class path. */
@NullMarked
package org.cookbook4j.manual;

import org.jspecify.annotations.NullMarked;
