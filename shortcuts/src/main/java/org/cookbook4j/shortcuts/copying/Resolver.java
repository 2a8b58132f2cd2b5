package org.cookbook4j.shortcuts.copying;

import static org.cookbook4j.shortcuts.copying.Reflection.INSPECTOR;

import java.io.Serializable;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import org.cookbook4j.common.objects.Classes;
import org.cookbook4j.common.objects.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Asks a class's {@code readResolve} whether an object is one that the class keeps unique. The
 * method may change the object that it runs on, so it never runs on an original or its parts.
 */
final class Resolver {
  private final MethodHandle readResolve;
  private final @Nullable Constructor<?> allocator;

  private Resolver(MethodHandle readResolve, @Nullable Constructor<?> allocator) {
    this.readResolve = readResolve;
    this.allocator = allocator;
  }

  /** Returns null if the class has no {@code readResolve}. */
  static @Nullable Resolver of(Class<?> type) throws ReflectiveOperationException {
    MethodHandle readResolve =
        Serializable.class.isAssignableFrom(type) && !Classes.isJdk(type)
            ? Reflection.readResolve(type)
            : null;
    if (readResolve == null) {
      return null;
    }
    boolean isAllocatable = !type.isRecord() && !Classes.hasState(Classes.jdkAncestor(type));
    return new Resolver(
        readResolve,
        isAllocatable ? Reflection.allocator(type, Object.class.getConstructor()) : null);
  }

  /** Tells whether the value of a static field is kept unique, whatever it holds. */
  static boolean isCanonical(Object constant) {
    try {
      Object replacement = replacementOf(constant);
      Resolver resolver = of(replacement.getClass());
      return resolver != null
          && (replacement.getClass() == constant.getClass()
              ? resolver.resolvesFromConstants(constant)
              : resolver.resolvesTo(constant, replacement));
    } catch (VirtualMachineError fatal) {
      throw fatal;
    } catch (Throwable unknown) {
      return false;
    }
  }

  /** Returns the stand-in that the object's serial form has, or else the object. */
  private static Object replacementOf(Object object) throws Throwable {
    boolean mayHaveOne = object instanceof Serializable && !Classes.isJdk(object.getClass());
    MethodHandle writeReplace = mayHaveOne ? Reflection.writeReplace(object.getClass()) : null;
    return writeReplace == null ? object : (Object) writeReplace.invoke(object);
  }

  /**
   * Tells, with no copy of its parts, whether an object that only a name identifies is kept unique.
   * A logger is one, and its transient fields lead to threads and files.
   */
  boolean isNamedSingleton(Object original) {
    for (Field field : INSPECTOR.fields(original.getClass())) {
      if (!Modifier.isTransient(field.getModifiers())
          && !isConstant(INSPECTOR.read(field, original))) {
        return false;
      }
    }
    return resolvesFromConstants(original);
  }

  /** Tells whether the class would exchange this complete copy for the original. */
  @SuppressWarnings("ReferenceEquality") // Copying is about identity.
  boolean resolvesTo(Object original, Object copy) {
    try {
      return (Object) readResolve.invoke(copy) == original;
    } catch (VirtualMachineError fatal) {
      throw fatal;
    } catch (Throwable rejected) {
      // Some classes forbid their plain serial form by throwing here, which is no reason to fail.
      return false;
    }
  }

  private boolean resolvesFromConstants(Object original) {
    if (allocator == null) {
      return false;
    }
    try {
      Object likeness = allocator.newInstance();
      for (Field field : INSPECTOR.fields(original.getClass())) {
        Object value = INSPECTOR.read(field, original);
        if (isConstant(value)) {
          field.set(likeness, value);
        }
      }
      return resolvesTo(original, likeness);
    } catch (ReflectiveOperationException unknown) {
      return false;
    }
  }

  private static boolean isConstant(@Nullable Object value) {
    return value == null || Kind.of(value.getClass()) == Kind.CONSTANT;
  }
}
