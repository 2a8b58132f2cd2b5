/** Works out the ordered interceptors of each method from annotations and sets, or refuses. */
@NullMarked
package org.cookbook4j.decorators.plan;

import org.jspecify.annotations.NullMarked;
