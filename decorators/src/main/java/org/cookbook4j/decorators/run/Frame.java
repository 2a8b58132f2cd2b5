package org.cookbook4j.decorators.run;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.cookbook4j.decorators.Call;
import org.cookbook4j.decorators.reflect.Catalog;
import org.cookbook4j.decorators.reflect.Member;
import org.cookbook4j.decorators.reflect.Secrets;
import org.cookbook4j.decorators.reflect.Types;
import org.jspecify.annotations.Nullable;

/** The base of the generated calls, which keep the arguments unboxed in fields of their own. */
public abstract class Frame implements Call {
  protected final Link link;
  protected final Woven self;

  protected Frame(Link link, Woven self) {
    this.link = link;
    this.self = self;
  }

  /** Returns the arguments in a new array. */
  protected abstract @Nullable Object[] boxed();

  /** Returns the same call with other arguments, which are known to fit. */
  protected abstract Frame with(@Nullable Object[] arguments);

  @Override
  public final Object target() {
    return self.cookbook$target();
  }

  @Override
  public final Method method() {
    return link.member().method();
  }

  @Override
  public final List<@Nullable Object> arguments() {
    return Collections.unmodifiableList(Arrays.asList(boxed()));
  }

  @Override
  public abstract @Nullable Object argument(int index);

  /** Returns the arguments of any call in a new array. */
  public static @Nullable Object[] argumentsOf(Call call) {
    return call instanceof Frame frame ? frame.boxed() : call.arguments().toArray();
  }

  /** Returns what any call returns, with the type arguments of supertypes filled in if known. */
  public static Class<?> returnTypeOf(Call call) {
    return call instanceof Frame frame
        ? frame.link.member().returnType()
        : call.method().getReturnType();
  }

  /** Whether two interceptors, in one object or in its wrappers, are around the same method. */
  @SuppressWarnings("ReferenceEquality") // Equal objects are still two.
  public static boolean isSameCall(Call one, Call other) {
    if (one instanceof Frame first && other instanceof Frame second) {
      return Woven.unwrap(first.self) == Woven.unwrap(second.self)
          && !Collections.disjoint(
              first.link.member().declarations(), second.link.member().declarations());
    }
    return one.target() == other.target() && one.method().equals(other.method());
  }

  @Override
  public final @Nullable Object proceedWith(@Nullable Object @Nullable ... given) throws Throwable {
    List<Class<?>> types = link.member().parameterTypes();
    for (@Nullable Object[] arguments : Types.readingsOf(given)) {
      if (Types.allMatch(types, arguments, Types::holds)) {
        return with(arguments).proceed();
      }
    }
    throw new IllegalArgumentException(
        link.member() + " cannot take " + Types.namesOf(Types.readingsOf(given).get(0)));
  }

  @Override
  public final String toString() {
    Method method = method();
    @Nullable Object[] arguments = boxed();
    List<Member> members = members();
    return method.getDeclaringClass().getSimpleName()
        + "."
        + method.getName()
        + IntStream.range(0, arguments.length)
            .mapToObj(
                i ->
                    members.stream().anyMatch(each -> Secrets.isParameter(each, i))
                        ? Secrets.MASK
                        : Types.show(arguments[i]))
            .collect(joining(", ", "(", ")"));
  }

  /** Shows what a call returned, unless that is a secret. */
  public static String showResult(Call call, @Nullable Object result) {
    return call instanceof Frame frame && frame.members().stream().anyMatch(Secrets::isResult)
        ? Secrets.MASK
        : Types.show(result);
  }

  /** Returns the method as this object has it, and as the class behind its wrappers does. */
  @SuppressWarnings("ReferenceEquality") // An object that wraps nothing is its own target.
  private List<Member> members() {
    Object inner = Woven.unwrap(self);
    Member behind =
        inner == self ? null : Catalog.of(inner.getClass()).counterpartOf(link.member());
    return behind == null ? List.of(link.member()) : List.of(link.member(), behind);
  }
}
