/** Files in any encoding, atomic writes, archives, documents, locks and checksums. */
@NullMarked
package org.cookbook4j.files;

import org.jspecify.annotations.NullMarked;
