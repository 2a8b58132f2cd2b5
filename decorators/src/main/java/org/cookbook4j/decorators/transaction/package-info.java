/** Keeps a call's database transaction, and lends out its connection. */
@NullMarked
package org.cookbook4j.decorators.transaction;

import org.jspecify.annotations.NullMarked;
