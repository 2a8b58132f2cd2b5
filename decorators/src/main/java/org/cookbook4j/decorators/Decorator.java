package org.cookbook4j.decorators;

import java.lang.annotation.Annotation;

/**
 * Says what an annotation does, by making an interceptor from the annotation's values. Give it to
 * {@link DecoratorSet#with}, or name its class in {@link DecoratedBy}.
 *
 * @param <A> the annotation
 */
@FunctionalInterface
public interface Decorator<A extends Annotation> {
  /**
   * Returns the interceptor for one annotated method of one new object.
   *
   * @throws IllegalArgumentException to refuse the annotation's parameters
   */
  Interceptor interceptorFor(A annotation);
}
