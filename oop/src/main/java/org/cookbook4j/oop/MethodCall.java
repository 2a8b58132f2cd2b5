package org.cookbook4j.oop;

/**
 * Names a method of an interface in a way that the compiler checks: {@code List::clear}, or a
 * lambda that makes one sample call, such as {@code list -> list.remove(0)}. It runs once, on a
 * stand-in that does nothing, and its arguments only choose among overloads.
 */
@FunctionalInterface
public interface MethodCall<T> {
  /** Calls exactly one method of {@code receiver}. */
  void callOn(T receiver) throws Exception;
}
