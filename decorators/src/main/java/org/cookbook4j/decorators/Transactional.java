package org.cookbook4j.decorators;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs a method in a transaction. Say which database to use by making the object with a set such as
 * {@code DecoratorSet.standard().with(Transactional.class, any -> transactions)}; otherwise the
 * class is refused. An element that is left at its default leaves the option of that {@link
 * Transactions} as it is, and that class has the rules.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface Transactional {
  /**
   * How far a transaction is shielded from others: JDBC's levels, from the weakest up.
   *
   * @since 0.3.0
   */
  enum Isolation {
    /** The level that the connection comes with. */
    DEFAULT,
    /** It may see what others have not committed. */
    READ_UNCOMMITTED,
    /** It sees only what is committed. */
    READ_COMMITTED,
    /** A row that it has read stays as it was. */
    REPEATABLE_READ,
    /** It acts as if it ran alone, or fails with a conflict that is worth a retry. */
    SERIALIZABLE
  }

  /**
   * What a call does when its thread is already in a transaction.
   *
   * @since 0.3.0
   */
  enum Propagation {
    /** It joins that transaction. */
    REQUIRED,
    /** It has a transaction of its own, on a second connection, whose end the other awaits. */
    REQUIRES_NEW
  }

  /**
   * The level, as in {@link Transactions#withIsolation}.
   *
   * @since 0.3.0
   */
  Isolation isolation() default Isolation.DEFAULT;

  /**
   * Whether the transaction only reads, as in {@link Transactions#readOnly}.
   *
   * @since 0.3.0
   */
  boolean readOnly() default false;

  /**
   * Whether to join a caller's transaction.
   *
   * @since 0.3.0
   */
  Propagation propagation() default Propagation.REQUIRED;
}
