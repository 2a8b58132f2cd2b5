package org.cookbook4j.oop.proxy;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.cookbook4j.oop.MethodCall;
import org.cookbook4j.oop.reflect.ResolvedType;

/** Finds out which method a {@link MethodCall} names. */
public final class CallRecorder {
  private CallRecorder() {}

  /** Makes the call on a stand-in, and returns the one method that it reached. */
  public static <T> Signature signatureOf(Class<T> type, MethodCall<? super T> call) {
    requireNonNull(call, "call");
    List<Signature> called = new ArrayList<>();
    T standIn =
        Proxies.create(
            type,
            called,
            method ->
                (proxy, arguments) -> {
                  called.add(Signature.of(method, type));
                  Class<?> result =
                      ResolvedType.of(type).resolve(method.getGenericReturnType()).raw();
                  return EmptyValues.zero(result);
                });
    try {
      call.callOn(standIn);
    } catch (Exception e) {
      throw new IllegalArgumentException(
          "a sample call must only call a method of "
              + type.getSimpleName()
              + ", but it threw "
              + e,
          e);
    }
    if (called.size() != 1) {
      throw new IllegalArgumentException(
          "a sample call must call one method of " + type.getSimpleName() + ", not " + called);
    }
    return called.get(0);
  }
}
