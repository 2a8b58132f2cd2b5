package org.cookbook4j.decorators.memo;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.stream.Collectors;
import org.cookbook4j.common.objects.ClassCache;
import org.cookbook4j.decorators.Call;
import org.cookbook4j.decorators.reflect.Handles;
import org.cookbook4j.decorators.reflect.Types;
import org.cookbook4j.decorators.run.Frame;
import org.jspecify.annotations.Nullable;

/**
 * Arguments as a map key, with the contents that they had at the time of the call. Containers are
 * listed breadth first, each as its shape, with its elements further on.
 */
final class MemoKey {
  /** Odd and large, so that small neighbouring numbers such as grid positions do not collide. */
  private static final int HASH_FACTOR = 0x9E3779B1;

  /** Sets and maps need a key for each member, and each level of those takes stack. */
  private static final int DEEPEST = 200;

  private static final MemoKey NO_ARGUMENTS = new MemoKey(new Object[0], 0);

  /** The accessors of a record that may hold a container, and none for any other class. */
  private static final ClassCache<List<MethodHandle>> COMPONENTS =
      new ClassCache<>(MemoKey::componentsOf);

  /** With arrays and records, these are the types that {@link #flatten} looks into or copies. */
  private static final List<Class<?>> CONTAINERS =
      List.of(
          Collection.class,
          Map.class,
          Map.Entry.class,
          Optional.class,
          StringBuilder.class,
          StringBuffer.class,
          Date.class,
          Calendar.class,
          BitSet.class);

  /** Kept for each class, since a failing test for an interface costs more than a whole hit. */
  private static final ClassValue<Boolean> COPIED =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return isCopied(type);
        }
      };

  /** Stands for a container, whose elements follow further on. */
  private record Shape(Object kind, int length) {
    @Override
    public String toString() {
      return "[" + length + " items]";
    }
  }

  /** Stands for a container that came up before, as it does in a cycle. */
  private record Repeat(int position) {}

  /** A copy of a set or a map. A comparator is part of what it holds: it decides what is in it. */
  private record Unordered(Object members, @Nullable Comparator<?> order) {
    @Override
    public String toString() {
      return members.toString();
    }
  }

  /** A copy of an array of primitives. */
  private record Primitives(Object array) {
    static Primitives copyOf(Object array) {
      int length = Array.getLength(array);
      Object copy = Array.newInstance(array.getClass().getComponentType(), length);
      System.arraycopy(array, 0, copy, 0, length);
      return new Primitives(copy);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Primitives that && Objects.deepEquals(array, that.array);
    }

    @Override
    public int hashCode() {
      return Arrays.deepHashCode(new Object[] {array});
    }

    @Override
    public String toString() {
      return Types.show(array);
    }
  }

  private final @Nullable Object[] parts;
  private final int arity;
  private final int hash;

  private MemoKey(@Nullable Object[] parts, int arity) {
    this.parts = parts;
    this.arity = arity;
    int mixed = 1;
    for (Object part : parts) {
      mixed = mixed * HASH_FACTOR + Objects.hashCode(part);
    }
    hash = mixed;
  }

  /** Returns the key of a call. A lone argument that cannot change is its own key. */
  static Object of(Call call, int arity) {
    if (arity == 1) {
      Object argument = call.argument(0);
      return argument != null && isConstant(argument) ? argument : of(new Object[] {argument}, 0);
    }
    return arity == 0 ? NO_ARGUMENTS : of(Frame.argumentsOf(call), 0);
  }

  /** Returns the key of a call with these arguments. */
  static Object of(@Nullable Object[] arguments) {
    Object lone = arguments.length == 1 ? arguments[0] : null;
    return lone != null && isConstant(lone) ? lone : of(arguments.clone(), 0);
  }

  /** Shows the arguments behind a key. */
  static String show(Object key) {
    return key instanceof MemoKey several ? several.toString() : Types.show(key);
  }

  private static MemoKey of(@Nullable Object[] values, int depth) {
    return new MemoKey(allConstant(values) ? values : flatten(values, depth), values.length);
  }

  /** Whether a value is its own key, because it holds nothing that is copied. */
  static boolean isConstant(Object value) {
    return value instanceof String || value instanceof Number || !COPIED.get(value.getClass());
  }

  /** Whether every value of a declared type is its own key. */
  static boolean isAlwaysConstant(Class<?> type) {
    return (type.isPrimitive() || Modifier.isFinal(type.getModifiers())) && !COPIED.get(type);
  }

  private static boolean isCopied(Class<?> type) {
    return type.isArray()
        || CONTAINERS.stream().anyMatch(container -> container.isAssignableFrom(type))
        || (type.isRecord() && !COMPONENTS.get(type).isEmpty());
  }

  private static boolean allConstant(@Nullable Object[] values) {
    for (Object value : values) {
      if (value != null && !isConstant(value)) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable Object[] flatten(@Nullable Object[] values, int depth) {
    List<@Nullable Object> flat = new ArrayList<>(Arrays.asList(values));
    IdentityHashMap<Object, Integer> positions = null;
    for (int i = 0; i < flat.size(); i++) {
      Object part = flat.get(i);
      if (part == null || isConstant(part)) {
        continue;
      }
      @Nullable Object[] elements = elementsOf(part);
      if (elements == null) {
        flat.set(i, copyOf(part, depth));
        continue;
      }
      Integer earlier = null;
      if (!allConstant(elements)) { // Others are in no cycle, and compare alike, shared or not.
        positions = positions == null ? new IdentityHashMap<>() : positions;
        earlier = positions.putIfAbsent(part, i);
      }
      flat.set(i, earlier == null ? new Shape(kindOf(part), elements.length) : new Repeat(earlier));
      if (earlier == null) {
        Collections.addAll(flat, elements);
      }
    }
    return flat.toArray();
  }

  /** Returns the elements of a container in which order counts, and null for anything else. */
  private static @Nullable Object @Nullable [] elementsOf(Object value) {
    if (value instanceof Object[] array) {
      return array;
    } else if (value instanceof Collection<?> collection) {
      return value instanceof Set ? null : collection.toArray();
    } else if (value instanceof Optional<?> optional) {
      return optional.stream().toArray();
    } else if (value instanceof Map.Entry<?, ?> entry && !(value instanceof Record)) {
      return new Object[] {entry.getKey(), entry.getValue()};
    } else if (value instanceof StringBuilder || value instanceof StringBuffer) {
      return new Object[] {value.toString()};
    }
    List<MethodHandle> components =
        value instanceof Record ? COMPONENTS.get(value.getClass()) : List.of();
    return components.isEmpty()
        ? null
        : components.stream().map(each -> Handles.call(each, value, List.of())).toArray();
  }

  /** Lists of any class are equal, as are entries. Other collections say for themselves what is. */
  private static Object kindOf(Object container) {
    if (container instanceof Collection) {
      return container instanceof List ? List.class : container;
    }
    return container instanceof Map.Entry ? Map.Entry.class : container.getClass();
  }

  @SuppressWarnings("JavaUtilDate") // Callers still pass them.
  private static Object copyOf(Object value, int depth) {
    if (value instanceof Set<?> set) {
      Set<@Nullable Object> members = new HashSet<>();
      set.forEach(member -> members.add(keyOf(member, depth)));
      return members.size() < set.size()
          ? value
          : new Unordered(members, set instanceof SortedSet<?> sorted ? sorted.comparator() : null);
    } else if (value instanceof Map<?, ?> map) {
      Map<@Nullable Object, @Nullable Object> members = new HashMap<>();
      map.forEach((key, mapped) -> members.put(keyOf(key, depth), keyOf(mapped, depth)));
      return members.size() < map.size()
          ? value
          : new Unordered(
              members, map instanceof SortedMap<?, ?> sorted ? sorted.comparator() : null);
    } else if (value instanceof Date date) {
      return date.clone();
    } else if (value instanceof Calendar calendar) {
      return calendar.clone();
    } else if (value instanceof BitSet bits) {
      return bits.clone();
    }
    return value.getClass().isArray() ? Primitives.copyOf(value) : value;
  }

  private static @Nullable Object keyOf(@Nullable Object member, int depth) {
    if (depth == DEEPEST) {
      throw new IllegalArgumentException(
          "a memoized method's argument contains itself, or nests sets and maps beyond the limit of "
              + DEEPEST
              + " levels");
    }
    return member == null || isConstant(member) ? member : of(new Object[] {member}, depth + 1);
  }

  private static List<MethodHandle> componentsOf(Class<?> type) {
    List<RecordComponent> components = List.of(type.getRecordComponents());
    boolean flat =
        components.stream()
            .map(RecordComponent::getType)
            .allMatch(each -> each.isPrimitive() || each.isEnum() || each == String.class);
    return flat || !components.stream().allMatch(each -> each.getAccessor().trySetAccessible())
        ? List.of()
        : components.stream().map(each -> Handles.of(each.getAccessor())).toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MemoKey that && hash == that.hash && Arrays.equals(parts, that.parts);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return Arrays.stream(parts, 0, arity).map(Types::show).collect(Collectors.joining(", "));
  }
}
