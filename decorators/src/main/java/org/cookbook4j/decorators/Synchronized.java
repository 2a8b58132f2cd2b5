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
 * that are also {@link Transactional} are the exception: each call starts only when the future of
 * the one before it has completed, so that their transactions never overlap. A call that returns a
 * future waits for its turn without blocking its caller. A later step of that future must not wait
 * for another such call on the same object, since that call is queued behind it.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@DecoratedBy(StandardDecorators.OfSynchronized.class)
public @interface Synchronized {}
