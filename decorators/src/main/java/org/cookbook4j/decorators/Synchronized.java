package org.cookbook4j.decorators;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Holds the object's monitor while the method runs. On a type, it does so for all the methods.
 *
 * <p>A monitor belongs to a thread, so it does not guard what a returned future does later. Methods
 * that are also {@link Transactional} do wait for each other's futures, without blocking a caller
 * that gets one, so that their transactions never overlap. Such a future must not depend on a later
 * call of such a method.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@DecoratedBy(StandardDecorators.OfSynchronized.class)
public @interface Synchronized {}
