package org.cookbook4j.decorators.reflect;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Calls users' methods and constructors through handles, so that exceptions arrive unwrapped. */
public final class Handles {
  private Handles() {}

  /** Returns a handle of type {@code (Object receiver, Object[] arguments)Object}. */
  public static MethodHandle of(Member member) {
    // A method of a hidden JDK class is still within reach through a declaration that it overrides.
    for (Method declaration : member.declarations()) {
      if (declaration.trySetAccessible()) {
        return of(declaration);
      }
    }
    Method method = member.method();
    try { // A public class may inherit a public method from a hidden one, as StringBuilder does.
      MethodType type = MethodType.methodType(method.getReturnType(), method.getParameterTypes());
      return spreading(
          MethodHandles.publicLookup().findVirtual(member.owner(), method.getName(), type),
          method.getParameterCount());
    } catch (ReflectiveOperationException e) {
      throw closed(method, e);
    }
  }

  /** Returns a handle of the same type for one declaration. A static one ignores the receiver. */
  public static MethodHandle of(Method method) {
    try {
      method.trySetAccessible();
      MethodHandle handle =
          spreading(MethodHandles.lookup().unreflect(method), method.getParameterCount());
      return Modifier.isStatic(method.getModifiers())
          ? MethodHandles.dropArguments(handle, 0, Object.class)
          : handle;
    } catch (IllegalAccessException e) {
      throw closed(method, e);
    }
  }

  /** Returns a handle of type {@code (Object[] arguments)Object}. */
  public static MethodHandle of(Constructor<?> constructor) {
    try {
      constructor.trySetAccessible();
      return spreading(
          MethodHandles.lookup().unreflectConstructor(constructor),
          constructor.getParameterCount());
    } catch (IllegalAccessException e) {
      throw closed(constructor, e);
    }
  }

  /** Returns a function that calls the constructor of {@code type} that takes no arguments. */
  public static Supplier<Object> factoryOf(Class<?> type) {
    try {
      if (Modifier.isAbstract(type.getModifiers())) {
        throw new IllegalArgumentException(type.getName() + " is abstract");
      }
      MethodHandle constructor = of(type.getDeclaredConstructor());
      return () -> construct(constructor);
    } catch (NoSuchMethodException e) {
      throw new IllegalArgumentException(
          type.getName() + " has no constructor without parameters", e);
    }
  }

  /**
   * Erases every type to {@code Object}, and takes the last {@code count} arguments as an array.
   */
  public static MethodHandle spreading(MethodHandle handle, int count) {
    return handle.asFixedArity().asType(handle.type().generic()).asSpreader(Object[].class, count);
  }

  /** Calls a constructor's handle, and lets whatever it throws through. */
  public static Object construct(MethodHandle constructor, @Nullable Object... arguments) {
    try {
      return (Object) constructor.invokeExact(arguments);
    } catch (Throwable thrown) {
      throw Handles.<RuntimeException>rethrow(thrown);
    }
  }

  /** Calls a method's handle, and lets whatever it throws through. */
  public static @Nullable Object call(
      MethodHandle method, Object receiver, List<@Nullable Object> arguments) {
    try {
      return (Object) method.invokeExact(receiver, arguments.toArray());
    } catch (Throwable thrown) {
      throw Handles.<RuntimeException>rethrow(thrown);
    }
  }

  @SuppressWarnings("unchecked") // The cast is erased, which lets a checked exception through.
  private static <X extends Throwable> RuntimeException rethrow(Throwable thrown) throws X {
    throw (X) thrown;
  }

  private static IllegalArgumentException closed(Executable executable, Throwable cause) {
    Class<?> owner = executable.getDeclaringClass();
    return new IllegalArgumentException(
        Types.describe(executable)
            + " is out of reach: "
            + owner.getModule()
            + " does not open "
            + owner.getPackageName()
            + " to org.cookbook4j.decorators",
        cause);
  }
}
