package org.cookbook4j.oop;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cookbook4j.common.Messages;
import org.cookbook4j.common.Spelling;
import org.cookbook4j.common.objects.Classes;
import org.cookbook4j.oop.proxy.CallRecorder;
import org.cookbook4j.oop.proxy.MethodMatcher;
import org.cookbook4j.oop.proxy.Proxies;
import org.cookbook4j.oop.proxy.Signature;
import org.cookbook4j.oop.proxy.Wrapped;

/**
 * Implements an interface by forwarding to a target, except for the methods that you override or
 * hide.
 *
 * <pre>{@code
 * jshell> CharSequence masked = Delegate.of(CharSequence.class, "secret").withOverrides(new Object() {
 *    ...>   char charAt(int index) { return '*'; }
 *    ...> }).create();
 * jshell> masked.length() + " " + masked.charAt(0)
 * "6 *"
 * }</pre>
 *
 * <p>The target's exceptions come through as they are. {@code hashCode} and {@code toString} are
 * the target's. Delegates of one interface are equal if their targets are; a delegate equals a
 * plain object if that object agrees, as lists do. A default method that the target inherits runs
 * on the delegate and so sees the overrides; the target's own code calls the target.
 *
 * <p>A call costs one reflective call. This class is immutable, and a delegate is as thread-safe as
 * its target.
 */
public final class Delegate<T> {
  private final Class<T> type;
  private final T target;
  private final Map<Signature, Proxies.Action> replaced;

  private Delegate(Class<T> type, T target, Map<Signature, Proxies.Action> replaced) {
    this.type = type;
    this.target = target;
    this.replaced = replaced;
  }

  /**
   * Returns a builder that forwards every method of {@code type}, which need not be public.
   *
   * @throws IllegalArgumentException if it is not an interface, or is sealed
   */
  public static <T> Delegate<T> of(Class<T> type, T target) {
    return new Delegate<>(
        Proxies.requireInterface(type), type.cast(requireNonNull(target, "target")), Map.of());
  }

  /**
   * Returns a copy in which the methods of {@code overrides} replace those with the same name and
   * parameters. Its private and static methods are ignored.
   *
   * @throws IllegalArgumentException listing each other method that overrides nothing, or whose
   *     result or checked exceptions do not fit
   */
  public Delegate<T> withOverrides(Object overrides) {
    Class<?> owner = requireNonNull(overrides, "overrides").getClass();
    MethodMatcher matcher = new MethodMatcher(type, owner, List.of());
    Map<Signature, Proxies.Action> actions = new HashMap<>();
    Set<String> problems = new TreeSet<>();
    for (Method method : overridingMethods(owner)) {
      Signature signature = Signature.of(method, owner);
      List<Method> overridden = methodsWhere(signature::equals);
      if (overridden.isEmpty()) {
        problems.add(signature + " overrides nothing" + hint(signature));
      }
      overridden.forEach(
          wanted ->
              matcher
                  .mismatch(wanted, method)
                  .ifPresent(why -> problems.add(signature + " " + why)));
      actions.putIfAbsent(signature, Proxies.calling(method, overrides));
    }
    if (actions.isEmpty()) {
      problems.add(owner.getName() + " has no method to offer");
    }
    if (!problems.isEmpty()) {
      throw new IllegalArgumentException(
          "cannot override " + type.getSimpleName() + ": " + String.join("; ", problems));
    }
    return replacing(actions);
  }

  /** Returns a copy in which one method throws {@link UnsupportedOperationException}. */
  public Delegate<T> hiding(MethodCall<? super T> call) {
    return hiding(List.of(CallRecorder.signatureOf(type, call)));
  }

  /**
   * Returns a copy that hides every overload of each name.
   *
   * @throws IllegalArgumentException if the interface has no method of some name
   */
  public Delegate<T> hidingAll(String... names) {
    List<Signature> hidden = new ArrayList<>();
    for (String name : requireNonNull(names, "names")) {
      List<Method> overloads = methodsWhere(signature -> signature.name().equals(name));
      if (overloads.isEmpty()) {
        throw new IllegalArgumentException(
            type.getSimpleName()
                + " has no method "
                + Messages.quote(requireNonNull(name, "name"))
                + Spelling.hint(name, methodNames()));
      }
      overloads.forEach(method -> hidden.add(Signature.of(method, type)));
    }
    return hiding(hidden);
  }

  /** Returns the forwarding object. If two options name one method, the later one applies. */
  public T create() {
    Wrapped wrapped = new Wrapped(type, target);
    return Proxies.create(
        type,
        wrapped,
        method -> {
          Proxies.Action replacement = replaced.get(Signature.of(method, type));
          if (replacement != null) {
            return replacement;
          }
          return Proxies.isOfObject(method)
              ? wrapped.objectMethod(method)
              : Proxies.forwarding(method, target);
        });
  }

  private Delegate<T> hiding(List<Signature> signatures) {
    Map<Signature, Proxies.Action> actions = new HashMap<>();
    for (Signature signature : signatures) {
      actions.put(
          signature,
          (proxy, arguments) -> {
            throw new UnsupportedOperationException(
                type.getSimpleName() + "." + signature + " is hidden");
          });
    }
    return replacing(actions);
  }

  private Delegate<T> replacing(Map<Signature, Proxies.Action> actions) {
    Map<Signature, Proxies.Action> all = new HashMap<>(replaced);
    all.putAll(actions);
    return new Delegate<>(type, target, all);
  }

  private List<Method> methodsWhere(Predicate<Signature> test) {
    return Proxies.methods(type).stream()
        .filter(method -> test.test(Signature.of(method, type)))
        .toList();
  }

  private List<String> methodNames() {
    return Proxies.methods(type).stream().map(Method::getName).toList();
  }

  private String hint(Signature wrong) {
    List<Signature> overloads =
        methodsWhere(signature -> signature.name().equals(wrong.name())).stream()
            .map(method -> Signature.of(method, type))
            .toList();
    return overloads.isEmpty()
        ? Spelling.hint(wrong.name(), methodNames())
        : Spelling.hint(wrong, overloads);
  }

  private static List<Method> overridingMethods(Class<?> type) {
    return Stream.<Class<?>>iterate(type, owner -> !Classes.isJdk(owner), Class::getSuperclass)
        .flatMap(owner -> Arrays.stream(owner.getDeclaredMethods()))
        .filter(
            method ->
                !method.isSynthetic()
                    && (method.getModifiers() & (Modifier.PRIVATE | Modifier.STATIC)) == 0)
        .toList();
  }
}
