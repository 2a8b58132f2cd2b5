package org.cookbook4j.decorators.plan;

import java.lang.annotation.Annotation;
import java.util.Map;
import java.util.function.Function;
import org.cookbook4j.decorators.Interceptor;

/**
 * What a set adds to the annotations that describe themselves.
 *
 * @param decorators the meanings that the set gives to annotations
 */
public record Rules(Layers layers, Map<Class<?>, Function<Annotation, Interceptor>> decorators) {
  /** Adds nothing. */
  public static final Rules NONE = new Rules(Layers.NONE, Map.of());
}
