package org.cookbook4j.decorators.plan;

import org.cookbook4j.decorators.Interceptor;
import org.cookbook4j.decorators.reflect.Member;
import org.cookbook4j.decorators.run.Woven;

/** Which methods of a wrapper or a view go to the object behind it. */
public final class Forwarding {
  private Forwarding() {}

  /**
   * Whether calls of {@code member} go to an object that has {@code implementation} for it.
   *
   * <p>A default method that the object merely inherits runs on the wrapper, so that the calls it
   * makes are decorated. Equality is forwarded only where the interface defines it, as {@code List}
   * does: elsewhere the object would not return the favour, and {@code equals} would be one-sided.
   */
  public static boolean reaches(Member member, Member implementation) {
    boolean overridden = !implementation.method().equals(member.method());
    if (!member.isFromObject()) {
      return overridden || member.isAbstract();
    }
    boolean redeclared = member.declarations().size() > 1;
    return member.method().getName().equals("toString") || (redeclared && overridden);
  }

  /** Whether this is {@code Object.equals}. */
  public static boolean isEquals(Member member) {
    return member.isFromObject() && member.method().getName().equals("equals");
  }

  /** Keeps {@code equals} reflexive where the target only accepts its own class. */
  static Interceptor equalsOf(Object target) {
    return call -> {
      Object other = call.argument(0);
      return other != null && target.equals(Woven.unwrap(other));
    };
  }
}
