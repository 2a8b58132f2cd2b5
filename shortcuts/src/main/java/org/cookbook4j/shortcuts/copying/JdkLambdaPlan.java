package org.cookbook4j.shortcuts.copying;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.SerializedLambda;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Copies a serializable lambda of the JDK, such as {@code Comparator.comparing(key)}. Its serial
 * form lists what it captured.
 */
final class JdkLambdaPlan extends Plan {
  private final MethodHandle describe;
  private final MethodHandle resolve;

  JdkLambdaPlan(Class<?> type) throws ReflectiveOperationException {
    MethodHandle writeReplace = Reflection.writeReplace(type);
    if (writeReplace == null) {
      throw new Refusal(
          "the JDK hides what it captured; share it or give its type a hook (see Copier.sharing or withHook)");
    }
    describe = writeReplace;
    resolve = requireNonNull(Reflection.readResolve(SerializedLambda.class));
  }

  @Override
  @Nullable Object[] parts(Object original) throws Throwable {
    SerializedLambda form = (SerializedLambda) describe.invoke(original);
    @Nullable Object[] captured = new Object[form.getCapturedArgCount()];
    Arrays.setAll(captured, form::getCapturedArg);
    return captured;
  }

  @Override
  int required(@Nullable Object[] parts) {
    return parts.length;
  }

  @Override
  Object create(Object original, @Nullable Object[] parts) throws Throwable {
    SerializedLambda form = (SerializedLambda) describe.invoke(original);
    String host = form.getCapturingClass().replace('/', '.');
    return resolve.invoke(
        new SerializedLambda(
            Class.forName(host, false, original.getClass().getClassLoader()),
            form.getFunctionalInterfaceClass(),
            form.getFunctionalInterfaceMethodName(),
            form.getFunctionalInterfaceMethodSignature(),
            form.getImplMethodKind(),
            form.getImplClass(),
            form.getImplMethodName(),
            form.getImplMethodSignature(),
            form.getInstantiatedMethodType(),
            parts));
  }

  @Override
  boolean isFrozen() {
    return true;
  }

  @Override
  String step(Object original, int part) {
    return ".(captured)";
  }
}
