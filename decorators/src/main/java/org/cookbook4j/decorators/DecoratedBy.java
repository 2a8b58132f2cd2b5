package org.cookbook4j.decorators;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the {@link Decorator} of an annotation of your own, so that {@link Decorators#create}
 * applies that annotation without a {@link DecoratorSet}. Your annotation must have {@code RUNTIME}
 * retention.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.ANNOTATION_TYPE)
public @interface DecoratedBy {
  /** The decorator, which needs a constructor without parameters. */
  Class<? extends Decorator<?>> value();
}
