package org.cookbook4j.decorators.weave;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cookbook4j.decorators.reflect.Types;
import org.jspecify.annotations.Nullable;

/** Picks a constructor from the run-time types of the arguments, by Java's rules for overloads. */
final class Constructors {
  private Constructors() {}

  /** A constructor, and the arguments as it takes them: any variable ones are in an array. */
  record Choice(Constructor<?> constructor, List<@Nullable Object> arguments) {}

  /** A constructor with one parameter type for each argument. */
  private record Candidate(Constructor<?> constructor, List<Class<?>> types) {
    boolean isAsSpecificAs(Candidate other) {
      return IntStream.range(0, types.size())
          .allMatch(
              i ->
                  Types.converts(types.get(i), other.types.get(i))
                      && (types.get(i).isPrimitive() || !other.types.get(i).isPrimitive()));
    }
  }

  /** Returns the most specific constructor that takes the arguments. */
  static Choice choose(
      Class<?> type, List<Constructor<?>> constructors, @Nullable Object @Nullable [] given) {
    for (Constructor<?> each : constructors) {
      if (given != null && given.length == 0 && each.getParameterCount() == 0) {
        return new Choice(each, List.of());
      }
    }
    List<@Nullable Object[]> readings = Types.readingsOf(given);
    for (@Nullable Object[] arguments : readings) {
      Constructor<?> fixed =
          best(
              constructors.stream()
                  .map(each -> new Candidate(each, List.of(each.getParameterTypes()))),
              arguments);
      if (fixed != null) {
        return new Choice(fixed, Arrays.asList(arguments));
      }
      Constructor<?> variable =
          best(
              constructors.stream()
                  .filter(Constructor::isVarArgs)
                  .map(each -> spread(each, arguments.length)),
              arguments);
      if (variable != null) {
        return new Choice(variable, gather(variable, arguments));
      }
    }
    boolean inner = type.isMemberClass() && !Modifier.isStatic(type.getModifiers());
    throw new IllegalArgumentException(
        "no constructor of "
            + type.getName()
            + " takes "
            + Types.namesOf(readings.get(0))
            + (constructors.isEmpty()
                ? "; a subclass can call none, so make one protected"
                : "; a subclass can call " + list(constructors.stream()))
            + (inner ? "; an inner class takes its outer instance first" : ""));
  }

  private static @Nullable Constructor<?> best(
      Stream<Candidate> candidates, @Nullable Object[] arguments) {
    List<Candidate> fitting =
        candidates
            .filter(each -> Types.allMatch(each.types, arguments, Constructors::takes))
            .toList();
    if (fitting.isEmpty()) {
      return null;
    }
    List<Candidate> best =
        fitting.stream().filter(one -> fitting.stream().allMatch(one::isAsSpecificAs)).toList();
    if (best.size() != 1) {
      throw new IllegalArgumentException(
          Types.namesOf(arguments)
              + " is ambiguous between "
              + list(fitting.stream().map(Candidate::constructor)));
    }
    return best.get(0).constructor;
  }

  private static boolean takes(Class<?> type, @Nullable Object value) {
    return value == null ? !type.isPrimitive() : Types.converts(value.getClass(), type);
  }

  private static Candidate spread(Constructor<?> constructor, int count) {
    List<Class<?>> types = new ArrayList<>(List.of(constructor.getParameterTypes()));
    Class<?> element = types.remove(types.size() - 1).getComponentType();
    while (types.size() < count) {
      types.add(element);
    }
    return new Candidate(constructor, types);
  }

  private static List<@Nullable Object> gather(
      Constructor<?> constructor, @Nullable Object[] arguments) {
    int fixed = constructor.getParameterCount() - 1;
    Object rest =
        Array.newInstance(
            constructor.getParameterTypes()[fixed].getComponentType(), arguments.length - fixed);
    for (int i = fixed; i < arguments.length; i++) {
      Array.set(rest, i - fixed, arguments[i]);
    }
    List<@Nullable Object> gathered = new ArrayList<>(Arrays.asList(arguments).subList(0, fixed));
    gathered.add(rest);
    return gathered;
  }

  private static String list(Stream<Constructor<?>> constructors) {
    return constructors.map(Types::describe).sorted().collect(joining(", "));
  }
}
