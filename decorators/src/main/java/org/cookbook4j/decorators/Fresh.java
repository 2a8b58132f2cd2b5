package org.cookbook4j.decorators;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.function.Supplier;

/**
 * Replaces a null argument by a new object at each call, and at each attempt of a {@link Retry}.
 * {@link Interceptors#freshDefault} takes a supplier.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface Fresh {
  /** The class of the new object, or of a {@link Supplier} of it. It is made with no arguments. */
  Class<?> value();
}
