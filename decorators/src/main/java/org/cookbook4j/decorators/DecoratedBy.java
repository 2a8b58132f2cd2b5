package org.cookbook4j.decorators;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes an annotation a decorator that {@link Decorators#create} applies with no set-up. That
 * annotation needs {@code RUNTIME} retention, or nothing can see it.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.ANNOTATION_TYPE)
public @interface DecoratedBy {
  /** The decorator, which needs a constructor without parameters. */
  Class<? extends Decorator<?>> value();
}
