package org.cookbook4j.decorators.run;

/** What every generated class implements. The names cannot collide with a user's methods. */
@SuppressWarnings("checkstyle:MethodName")
public interface Woven {
  /** Returns the wrapped object, or this one if it wraps none. */
  Object cookbook$target();

  /** Returns the outermost link of each intercepted method. */
  Link[] cookbook$links();

  /** Returns the object inside any number of wrappers. */
  @SuppressWarnings("ReferenceEquality") // An object that wraps nothing is its own target.
  static Object unwrap(Object object) {
    Object current = object;
    while (current instanceof Woven woven && woven.cookbook$target() != current) {
      current = woven.cookbook$target();
    }
    return current;
  }
}
