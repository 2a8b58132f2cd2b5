package org.cookbook4j.decorators.engine;

/** What every generated class implements. The names cannot collide with a user's methods. */
@SuppressWarnings("checkstyle:MethodName")
public interface Woven {
  /** Returns the wrapped object, or this one if it wraps none. */
  Object cookbook$target();

  /** Returns the outermost link of each intercepted method. */
  Link[] cookbook$links();
}
