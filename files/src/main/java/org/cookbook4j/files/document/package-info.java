/** Turns the insides of office documents into plain text. Not exported. */
@NullMarked
package org.cookbook4j.files.document;

import org.jspecify.annotations.NullMarked;
