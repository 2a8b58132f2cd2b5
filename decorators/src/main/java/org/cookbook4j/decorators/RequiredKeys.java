package org.cookbook4j.decorators;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Refuses a call whose map argument lacks any of these keys. A key mapped to null is present. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface RequiredKeys {
  /** The keys that the map must have. */
  String[] value();

  /** The exception to throw. It needs a constructor that takes the message. */
  Class<? extends RuntimeException> exception() default IllegalArgumentException.class;
}
