package org.cookbook4j.oop.proxy;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cookbook4j.common.records.RecordBinder;
import org.cookbook4j.oop.reflect.ResolvedType;
import org.jspecify.annotations.Nullable;

/** Finds, among an object's methods, the one that can stand in for a method of an interface. */
public final class MethodMatcher {
  private final ResolvedType wantedBy;
  private final ResolvedType offeredBy;
  private final List<Method> offered;

  /** The method that fits; or none, and why. */
  public record Match(@Nullable Method method, String problem) {}

  /** Offers {@code methods} of one type for the methods of another. */
  public MethodMatcher(Class<?> wantedBy, Class<?> offeredBy, List<Method> methods) {
    this.wantedBy = ResolvedType.of(wantedBy);
    this.offeredBy = ResolvedType.of(offeredBy);
    offered =
        methods.stream()
            .filter(
                method -> !Modifier.isStatic(method.getModifiers()) && !bridgesTo(method, methods))
            .sorted(Comparator.comparing(Method::toString))
            .toList();
  }

  /** Other bridges only publish a method of a package-private superclass, and so must stay. */
  private static boolean bridgesTo(Method method, List<Method> methods) {
    return method.isBridge()
        && methods.stream()
            .anyMatch(
                other ->
                    !other.isBridge()
                        && other.getName().equals(method.getName())
                        && accepts(
                            List.of(method.getParameterTypes()),
                            List.of(other.getParameterTypes()),
                            false));
  }

  /** Finds the offered method that can stand for {@code wanted}. */
  public Match match(Method wanted) {
    Signature signature = Signature.of(wanted, wantedBy.raw());
    List<Method> named =
        offered.stream().filter(method -> method.getName().equals(wanted.getName())).toList();
    // As in the language, boxing is tried only if nothing fits without it.
    List<Method> applicable = applicable(named, signature, false);
    List<Method> candidates =
        applicable.isEmpty() ? applicable(named, signature, true) : applicable;
    if (candidates.isEmpty()) {
      return new Match(null, signature.toString());
    }
    Optional<Method> best =
        candidates.stream()
            .filter(
                method ->
                    candidates.stream()
                        .allMatch(
                            rival ->
                                accepts(
                                    offeredBy.parameterTypes(rival),
                                    offeredBy.parameterTypes(method),
                                    false)))
            .min(Comparator.comparing(Method::isBridge));
    if (best.isEmpty()) {
      return new Match(null, signature + " fits more than one overload");
    }
    return mismatch(wanted, best.get())
        .map(why -> new Match(null, signature + " " + why))
        .orElse(new Match(best.get(), ""));
  }

  /** Says why {@code found} cannot give what {@code wanted} promises, if it cannot. */
  public Optional<String> mismatch(Method wanted, Method found) {
    Class<?> promised = wantedBy.resolve(wanted.getGenericReturnType()).raw();
    Class<?> given = offeredBy.resolve(found.getGenericReturnType()).raw();
    if (promised != void.class && (given == void.class || !accepts(promised, given, true))) {
      return Optional.of("returns " + given.getSimpleName() + ", not " + promised.getSimpleName());
    }
    List<Class<?>> allowed = new ArrayList<>(List.of(RuntimeException.class, Error.class));
    allowed.addAll(List.of(wanted.getExceptionTypes()));
    return Arrays.stream(found.getExceptionTypes())
        .filter(thrown -> allowed.stream().noneMatch(type -> type.isAssignableFrom(thrown)))
        .findFirst()
        .map(thrown -> "throws the undeclared " + thrown.getSimpleName());
  }

  private List<Method> applicable(List<Method> methods, Signature wanted, boolean boxing) {
    return methods.stream()
        .filter(method -> accepts(offeredBy.parameterTypes(method), wanted.parameters(), boxing))
        .toList();
  }

  private static boolean accepts(
      List<Class<?>> parameters, List<Class<?>> arguments, boolean boxing) {
    return parameters.size() == arguments.size()
        && IntStream.range(0, parameters.size())
            .allMatch(i -> accepts(parameters.get(i), arguments.get(i), boxing));
  }

  private static boolean accepts(Class<?> parameter, Class<?> argument, boolean boxing) {
    return boxing
        ? RecordBinder.boxed(parameter).isAssignableFrom(RecordBinder.boxed(argument))
        : parameter.isAssignableFrom(argument);
  }
}
