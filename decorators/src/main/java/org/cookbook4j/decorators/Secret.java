package org.cookbook4j.decorators;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Keeps an argument out of {@link Logged} and of a {@link Call}'s text, which show {@code ***} in
 * its place. On a method, it does so for the result. An override inherits it.
 *
 * <pre>{@code
 * jshell> interface Login { void check(String user, @Secret String password); }
 * jshell> Login shown = Decorators.wrap(Login.class, (u, p) -> {}, Interceptors.before(System.out::println));
 * jshell> shown.check("ada", "hunter2")
 * Login.check("ada", ***)
 * }</pre>
 *
 * <p>It does not reach into another argument's {@code toString}, or an exception's message.
 *
 * @since 0.3.0
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.METHOD})
public @interface Secret {}
