package org.cookbook4j.decorators.run;

import org.cookbook4j.decorators.Interceptor;

/** A built-in interceptor that is only right at a certain depth among the others. */
public interface Policy extends Interceptor {
  /** The policies, outermost first. */
  enum Kind {
    FALLBACK("Fallback"),
    MEMOIZE("Memoize"),
    RETRY("Retry"),
    SYNCHRONIZED("Synchronized"),
    TRANSACTIONAL("Transactional"),
    TIMEOUT("Timeout");

    private final String annotation;

    Kind(String annotation) {
      this.annotation = annotation;
    }

    /** Whether the interceptor is a policy of this kind. */
    public boolean describes(Interceptor interceptor) {
      return interceptor instanceof Policy policy && policy.kind() == this;
    }

    @Override
    public String toString() {
      return "@" + annotation;
    }
  }

  /** Returns which policy this is. */
  Kind kind();
}
