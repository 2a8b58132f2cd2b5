/**
 * Reads text in any encoding, tables, archives and documents, and writes, edits and locks files
 * safely.
 */
@NullMarked
package org.cookbook4j.files;

import org.jspecify.annotations.NullMarked;
