/** Method decorators for plain Java, with no container, agent or JVM flag. */
@NullMarked
package org.cookbook4j.decorators;

import org.jspecify.annotations.NullMarked;
