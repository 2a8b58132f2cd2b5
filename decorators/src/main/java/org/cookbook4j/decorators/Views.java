package org.cookbook4j.decorators;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cookbook4j.decorators.plan.Forwarding;
import org.cookbook4j.decorators.reflect.Catalog;
import org.cookbook4j.decorators.reflect.Handles;
import org.cookbook4j.decorators.reflect.Member;
import org.cookbook4j.decorators.reflect.Types;
import org.cookbook4j.decorators.weave.Weaver;

/**
 * Shows existing objects through an interface that they do not implement as a whole.
 *
 * <pre>{@code
 * jshell> interface Loud extends CharSequence { default String shout() { return this + "!"; } }
 * jshell> Views.mix(Loud.class, "hey").shout()
 * "hey!"
 * }</pre>
 *
 * <p>The objects are not copied or changed, and their exceptions come through unchanged. Decorator
 * annotations on the interface apply. One {@link IllegalArgumentException} lists all the methods
 * that no object implements.
 */
public final class Views {
  private Views() {}

  /**
   * Returns an object that has the methods of {@code target} and of {@code mixins}.
   *
   * <p>Declare {@code type} as an interface that extends all the interfaces to combine. Each method
   * goes to the first object that implements it; a default method that none overrides runs on the
   * combined object. {@code toString} is the target's; so are {@code equals} and {@code hashCode}
   * if the interface declares them.
   */
  public static <T> T mix(Class<T> type, Object target, Object... mixins) {
    List<Object> parts = new ArrayList<>(List.of(requireNonNull(target, "target")));
    for (Object mixin : requireNonNull(mixins, "mixins")) {
      parts.add(requireNonNull(mixin, "mixin"));
    }
    return Weaver.implement(
        type,
        member -> {
          for (Object part : parts) {
            Member implementation = Catalog.of(part.getClass()).counterpartOf(member);
            if (implementation != null && serves(implementation, member)) {
              MethodHandle handle = Handles.of(implementation);
              return Forwarding.isEquals(member)
                  ? equalsOf(part)
                  : call -> Handles.call(handle, part, call.arguments());
            }
          }
          return null;
        });
  }

  /** A part does not serve a method with a default that the combined interface overrides. */
  private static boolean serves(Member implementation, Member member) {
    boolean overriddenByView =
        !member.isAbstract()
            && !member.isFromObject()
            && !implementation.declarations().contains(member.method());
    return !overriddenByView && Forwarding.reaches(member, implementation);
  }

  @SuppressWarnings("ReferenceEquality") // The view is equal to itself, whatever the part says.
  private static Interceptor equalsOf(Object part) {
    return call -> call.argument(0) == call.target() || part.equals(call.argument(0));
  }

  /**
   * Returns a view of {@code target} whose calls can be chained.
   *
   * <p>Each abstract method of {@code type} calls the target's method of the same name and
   * parameter types. If it is declared to return {@code type}, it returns the view, whatever the
   * target returned. Other methods return the target's result.
   */
  public static <T> T fluent(Class<T> type, Object target) {
    Catalog actual = Catalog.of(requireNonNull(target, "target").getClass());
    return Weaver.implement(
        type,
        member -> {
          if (!member.isAbstract()) {
            return member.isFromObject() && member.method().getName().equals("toString")
                ? call -> target.toString()
                : null;
          }
          Member served = lookAlike(actual, member);
          MethodHandle handle = Handles.of(served);
          Class<?> result = member.returnType();
          if (result == type
              || (served.returnType() == void.class && result.isAssignableFrom(type))) {
            return call -> {
              Handles.call(handle, target, call.arguments());
              return call.target();
            };
          }
          if (result != void.class && !related(Types.box(result), Types.box(served.returnType()))) {
            throw new IllegalArgumentException(
                served + " returns " + served.returnType().getTypeName());
          }
          return call -> Handles.call(handle, target, call.arguments());
        });
  }

  /** Erasure hides what a generic method returns, so a wider type has to be trusted. */
  private static boolean related(Class<?> one, Class<?> other) {
    return one.isAssignableFrom(other) || other.isAssignableFrom(one);
  }

  /**
   * Returns the most specific method that has the name, and takes the arguments, of {@code wanted}.
   */
  private static Member lookAlike(Catalog actual, Member wanted) {
    List<Member> fitting =
        actual.members().stream()
            .filter(each -> each.method().getName().equals(wanted.method().getName()))
            .filter(each -> takes(each, wanted))
            .toList();
    return fitting.stream()
        .filter(one -> fitting.stream().allMatch(other -> takes(other, one)))
        .findFirst()
        .or(
            () ->
                fitting.stream()
                    .filter(one -> one.parameterTypes().equals(wanted.parameterTypes()))
                    .findFirst())
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    fitting.isEmpty()
                        ? "the target has no such method"
                        : "it is ambiguous between " + fitting));
  }

  private static boolean takes(Member method, Member caller) {
    List<Class<?>> parameters = method.parameterTypes();
    List<Class<?>> arguments = caller.parameterTypes();
    return parameters.size() == arguments.size()
        && IntStream.range(0, parameters.size())
            .allMatch(i -> takes(parameters.get(i), arguments.get(i)));
  }

  /** Boxes but never unboxes, so that {@code remove(Integer)} does not turn into an index. */
  private static boolean takes(Class<?> parameter, Class<?> argument) {
    return parameter == argument || parameter.isAssignableFrom(Types.box(argument));
  }
}
