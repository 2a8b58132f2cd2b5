/** Turns the insides of office documents into plain text. */
@NullMarked
package org.cookbook4j.files.document;

import org.jspecify.annotations.NullMarked;
