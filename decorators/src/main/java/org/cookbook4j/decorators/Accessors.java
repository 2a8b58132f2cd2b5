package org.cookbook4j.decorators;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.cookbook4j.decorators.reflect.Handles;
import org.cookbook4j.decorators.reflect.Member;
import org.cookbook4j.decorators.reflect.Types;
import org.cookbook4j.decorators.weave.Weaver;
import org.jspecify.annotations.Nullable;

/**
 * Implements the getters and setters of an interface from one map or one function.
 *
 * <pre>{@code
 * jshell> interface Server { @Initial default int port() { return 80; } Server port(int port); }
 * jshell> Accessors.of(Server.class).port()
 * 80
 * jshell> Accessors.of(Server.class).port(8080).port()
 * 8080
 * }</pre>
 *
 * <p>A getter is {@code port()}, {@code getPort()} or {@code isOpen()}. A setter is {@code
 * port(value)} or {@code setPort(value)}, and returns nothing or the object. Default methods run as
 * written, unless they are marked {@link Initial}. The getter of an attribute with no value returns
 * null, or throws {@link NoSuchElementException} if its type is primitive. Decorator annotations on
 * the interface apply.
 *
 * <p>Each factory throws one {@link IllegalArgumentException} for all the methods that it cannot
 * serve. The object is as thread-safe as the map or the functions behind it, and is equal only to
 * itself.
 */
public final class Accessors {
  private Accessors() {}

  /** Returns an object with attributes of its own. Each getter and setter is thread-safe. */
  public static <T> T of(Class<T> type) {
    return backedBy(type, Collections.synchronizedMap(new HashMap<>()));
  }

  /**
   * Returns an object that keeps its attributes in {@code values}. Any {@link Initial} value that
   * the map lacks is put into it.
   */
  public static <T> T backedBy(Class<T> type, Map<String, @Nullable Object> values) {
    requireNonNull(values, "values");
    List<Member> initial = new ArrayList<>();
    T view =
        implement(
            type,
            values::put,
            getter -> {
              String attribute = getter.attribute();
              if (getter.member().isAbstract()) {
                return call -> present(getter, values.get(attribute));
              }
              initial.add(getter.member());
              return call -> {
                if (!values.containsKey(attribute)) {
                  values.put(attribute, call.proceed());
                }
                return present(getter, values.get(attribute));
              };
            });
    initial.forEach(getter -> Handles.call(Handles.of(getter), view, List.of()));
    return view;
  }

  /**
   * Returns an object whose getters call {@code getter} with the attribute's name. Where that
   * returns null, the {@link Initial} value is used. The interface must not have setters.
   */
  public static <T> T servedBy(Class<T> type, Function<String, ?> getter) {
    return implement(type, null, askingFirst(getter));
  }

  /**
   * Returns an object whose getters call {@code getter}, and whose setters call {@code setter},
   * with the attribute's name.
   */
  public static <T> T servedBy(
      Class<T> type, Function<String, ?> getter, BiConsumer<String, @Nullable Object> setter) {
    return implement(type, requireNonNull(setter, "setter"), askingFirst(getter));
  }

  private static Function<Accessor, Interceptor> askingFirst(Function<String, ?> source) {
    requireNonNull(source, "getter");
    return getter -> {
      Interceptor fallback = getter.member().isAbstract() ? call -> null : new InitialValue();
      return call -> {
        Object value = source.apply(getter.attribute());
        return present(getter, value != null ? value : fallback.intercept(call));
      };
    };
  }

  private static @Nullable Object present(Accessor getter, @Nullable Object value) {
    if (value == null && getter.type().isPrimitive()) {
      throw new NoSuchElementException(getter.member() + " has no value");
    }
    return value;
  }

  private static <T> T implement(
      Class<T> type,
      @Nullable BiConsumer<String, @Nullable Object> setter,
      Function<Accessor, Interceptor> getters) {
    Map<String, Accessor> seen = new HashMap<>();
    return Weaver.implement(
        type,
        member -> {
          boolean initial = member.annotations().stream().anyMatch(Initial.class::isInstance);
          if (!member.isAbstract() && !initial) {
            return null;
          }
          Accessor accessor = Accessor.of(member, type);
          requireSameType(accessor, seen.computeIfAbsent(accessor.attribute(), first -> accessor));
          if (member.isAbstract() && member.method().isAnnotationPresent(Initial.class)) {
            throw new IllegalArgumentException(
                "@Initial needs a default method, to give the value");
          }
          if (!accessor.isSetter()) {
            return getters.apply(accessor);
          }
          if (initial || setter == null) {
            throw new IllegalArgumentException(
                initial ? "@Initial belongs on the getter" : "there is no function for setters");
          }
          return call -> {
            setter.accept(accessor.attribute(), call.argument(0));
            return call.target();
          };
        });
  }

  private static void requireSameType(Accessor one, Accessor other) {
    Accessor written = one.isSetter() ? one : other;
    Accessor read = one.isSetter() ? other : one;
    if (one.isSetter() != other.isSetter()
        && !Types.box(read.type()).isAssignableFrom(Types.box(written.type()))) {
      throw new IllegalArgumentException("its type does not agree with " + other.member());
    }
  }

  /** Runs a getter's body once. */
  private static final class InitialValue implements Interceptor {
    private boolean known;
    private @Nullable Object value;

    @Override
    public synchronized @Nullable Object intercept(Call call) throws Throwable {
      if (!known) {
        value = call.proceed();
        known = true;
      }
      return value;
    }
  }
}
