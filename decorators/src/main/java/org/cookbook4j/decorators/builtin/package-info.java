/** Holds the interceptors behind the library's own annotations. */
@NullMarked
package org.cookbook4j.decorators.builtin;

import org.jspecify.annotations.NullMarked;
