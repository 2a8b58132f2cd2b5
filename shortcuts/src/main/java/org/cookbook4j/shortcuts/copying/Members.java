package org.cookbook4j.shortcuts.copying;

import static org.cookbook4j.shortcuts.copying.Reflection.INSPECTOR;

import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cookbook4j.common.objects.ClassCache;
import org.cookbook4j.common.objects.Classes;
import org.cookbook4j.common.objects.Contents;
import org.cookbook4j.common.objects.Kind;
import org.cookbook4j.common.objects.LazyLoading;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a user has put into a container. A map or a collection is asked. Any other, such as a
 * multimap, a table or a JSON node, is never called: the declared types of its fields tell its
 * storage from its members. In a {@code Map<R, Map<C, V>>} the inner maps are storage, and each
 * {@code V} is a member even if it is a map too.
 */
final class Members {
  private static final ClassCache<Boolean> MAY_HAVE_ANY = new ClassCache<>(Members::offersItems);

  /** What a slot holds, its declared type, and whether it is an item rather than a field. */
  private record Slot(@Nullable Object value, Type type, boolean isItem) {}

  private final Object container;
  private final boolean keysOnly;
  private final List<Object> members = new ArrayList<>();
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Queue<Slot> pending = new ArrayDeque<>();
  private final Set<Integer> storedInts = new HashSet<>();
  private boolean hasIndex;
  private boolean hasGaps;

  private Members(Object container, boolean keysOnly) {
    this.container = container;
    this.keysOnly = keysOnly;
    enter(container, container.getClass());
    while (!pending.isEmpty()) {
      visit(pending.remove());
    }
  }

  /**
   * Tells whether a class is to be copied as a container. The methods that it offers decide only
   * that the copy gets storage of its own, which does a plain object no harm.
   */
  static boolean mayHaveAny(Class<?> type) {
    return MAY_HAVE_ANY.get(type);
  }

  /** Tells whether a container with no interface of the JDK offers a search. */
  static boolean mayBeHashedBy(Class<?> type) {
    return Kind.of(type) == Kind.PLAIN
        && mayHaveAny(type)
        && Stream.of("contains", "containsKey")
            .anyMatch(search -> Classes.publicMethod(type, search, Object.class) != null);
  }

  static List<?> of(Object container) {
    Object loaded = LazyLoading.peek(container);
    return Kind.of(container.getClass()).isContainer()
        ? Contents.listedBy(loaded)
        : new Members(loaded, false).members;
  }

  /** Finds the members that may be keys and that no map or collection keeps for the container. */
  static Members keysOf(Object container) {
    return new Members(container, true);
  }

  List<Integer> hashes() {
    return members.stream().map(Members::hashOf).toList();
  }

  /** A member with no hash, or one that follows a cycle for ever, is in no hash table. */
  private static int hashOf(Object member) {
    try {
      return LazyLoading.peek(member).hashCode();
    } catch (RuntimeException | StackOverflowError unhashable) {
      return 0;
    }
  }

  /** Tells whether the storage has what only a hash table has: an index, or a member's hash. */
  boolean areIndexed() {
    return hasIndex || hashes().stream().anyMatch(storedInts::contains);
  }

  /** Tells whether an array has gaps between its members, as a hash table or a ring does. */
  boolean haveGaps() {
    return hasGaps;
  }

  private static boolean offersItems(Class<?> type) {
    Predicate<String> offers = name -> Classes.publicMethod(type, name) != null;
    return Kind.of(type).isContainer()
        || (Kind.of(type) == Kind.PLAIN
            && !type.isRecord()
            && Stream.of("size", "isEmpty").anyMatch(offers)
            && (Iterable.class.isAssignableFrom(type)
                || Stream.of("clear", "iterator", "values", "keySet", "entries", "asMap")
                    .anyMatch(offers)));
  }

  private void visit(Slot slot) {
    Object value = slot.value;
    if (value == null || (keysOnly && Kind.of(value.getClass()) == Kind.CONSTANT)) {
      return;
    }
    Class<?> type = value.getClass();
    Class<?> declared = erasure(slot.type);
    boolean isOfTheUsersType = slot.type instanceof TypeVariable<?>;
    if (isStorage(declared)
        || (keysOnly && type.isArray())
        || (!isOfTheUsersType && isNode(type))) {
      enter(value, slot.type);
    } else if (slot.isItem || isOfTheUsersType) {
      members.add(value);
    } else if (isStorage(type)
        || mayHaveAny(type)
        || (slot.type instanceof ParameterizedType && !declared.isInterface())) {
      enter(value, slot.type);
    }
  }

  private void enter(Object storage, Type type) {
    if (!seen.add(storage) || (keysOnly && Kind.of(storage.getClass()).isContainer())) {
      return;
    }
    Object loaded = LazyLoading.peek(storage);
    if (loaded instanceof Object[] items) {
      Type item =
          type instanceof GenericArrayType array
              ? array.getGenericComponentType()
              : items.getClass().getComponentType();
      for (int i = 0; i < items.length; i++) {
        hasGaps |= i > 0 && items[i - 1] == null && items[i] != null;
        pending.add(new Slot(items[i], item, true));
      }
    } else if (loaded instanceof Collection<?> items) {
      items.forEach(item -> pending.add(new Slot(item, argument(type, 0), true)));
    } else if (loaded instanceof Map<?, ?> map) {
      map.forEach(
          (key, value) -> {
            pending.add(new Slot(key, argument(type, 0), true));
            pending.add(new Slot(value, argument(type, 1), true));
          });
    } else {
      hasIndex |= storage instanceof int[];
      INSPECTOR.fields(loaded.getClass()).forEach(field -> addField(field, loaded));
    }
  }

  private void addField(Field field, Object holder) {
    Object value = INSPECTOR.read(field, holder);
    if (value instanceof Integer number) {
      storedInts.add(number);
    } else if (!keysOnly || !holdsValues(field)) {
      pending.add(new Slot(value, field.getGenericType(), false));
    }
  }

  /** In a class with the parameters {@code <K, V>}, a {@code V} or a {@code V[]} is no key. */
  private static boolean holdsValues(Field field) {
    Type type = field.getGenericType();
    Type item = type instanceof GenericArrayType array ? array.getGenericComponentType() : type;
    return List.<Type>of(field.getDeclaringClass().getTypeParameters()).indexOf(item) > 0;
  }

  private static boolean isStorage(Class<?> type) {
    return type.isArray() || Kind.of(type).isContainer();
  }

  /** Tells whether a class is nested or hidden, and in the package of another. */
  static boolean isBeside(Class<?> type, Class<?> owner) {
    return type.getPackageName().equals(owner.getPackageName())
        && (type.isMemberClass() || !Modifier.isPublic(type.getModifiers()));
  }

  /** A node's class is private, generic or linked, and a member's seldom is. */
  private boolean isNode(Class<?> type) {
    return isBeside(type, container.getClass())
        && type != container.getClass()
        && (Modifier.isPrivate(type.getModifiers())
            || type.getTypeParameters().length > 0
            || (Classes.isNestedIn(type, container.getClass())
                && INSPECTOR.fields(type).stream().anyMatch(field -> field.getType() == type)));
  }

  /** A type with fewer arguments, such as a map from {@code int}, has left out the first. */
  private static Type argument(Type type, int index) {
    if (type instanceof TypeVariable<?> variable) {
      return argument(variable.getBounds()[0], index);
    } else if (type instanceof ParameterizedType generic
        && generic.getActualTypeArguments().length > 0) {
      Type[] arguments = generic.getActualTypeArguments();
      Type argument = arguments[Math.min(index, arguments.length - 1)];
      return argument instanceof WildcardType wildcard ? wildcard.getUpperBounds()[0] : argument;
    }
    return Object.class;
  }

  private static Class<?> erasure(Type type) {
    if (type instanceof TypeVariable<?> variable) {
      return erasure(variable.getBounds()[0]);
    } else if (type instanceof ParameterizedType generic) {
      return (Class<?>) generic.getRawType();
    }
    return type instanceof Class<?> plain ? plain : Object[].class;
  }
}
