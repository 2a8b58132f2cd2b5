package org.cookbook4j.common.objects;

import static org.cookbook4j.common.objects.Libraries.call;

import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.stream.Stream;
import org.cookbook4j.common.objects.Libraries.Contract;
import org.jspecify.annotations.Nullable;

/** Looks at Hibernate's lazy proxies and collections, and never makes one load. */
public final class LazyLoading {
  /** A getter often returns a lazy collection inside one of these. */
  private static final Class<?> COLLECTION_WRAPPER =
      Collections.unmodifiableCollection(List.of()).getClass();

  private static final Class<?> MAP_WRAPPER = Collections.unmodifiableMap(Map.of()).getClass();

  /**
   * Stands for what is still only in the database.
   *
   * @param type the entity's class, or else List, Set, Map or Collection
   * @param known the entity's key, or the items that wait to be added to the collection
   */
  public record Unloaded(Class<?> type, Map<String, Object> known) {}

  private LazyLoading() {}

  /** Tells whether the class is that of a lazy proxy or collection, be it loaded or not. */
  public static boolean isLazy(Class<?> type) {
    Contract contract = Libraries.contractOf(type);
    return contract == Contract.LAZY_PROXY || contract == Contract.LAZY_COLLECTION;
  }

  /** Tells whether {@link #peek} can return anything but an object of this class itself. */
  public static boolean mayHideLazy(Class<?> type) {
    return isLazy(type)
        || COLLECTION_WRAPPER.isAssignableFrom(type)
        || MAP_WRAPPER.isAssignableFrom(type);
  }

  /**
   * Returns what a lazy object stands for: its entity, a plain view of its items, or an {@link
   * Unloaded}. Any other object is returned as it is.
   */
  public static Object peek(Object object) {
    if (Libraries.contractOf(object.getClass()) == Contract.LAZY_PROXY) {
      return behindProxy(call(object, "getHibernateLazyInitializer"));
    }
    Object lazy = lazyCollectionOf(object);
    if (lazy == null) {
      return object;
    }
    return (boolean) call(lazy, "wasInitialized") ? plainView(object) : unloaded(lazy);
  }

  /** Tells whether this is a lazy collection with changes that are not yet in the database. */
  public static boolean isDirty(Object object) {
    Object lazy = lazyCollectionOf(object);
    return lazy != null && (boolean) call(lazy, "isDirty");
  }

  private static Object behindProxy(Object initializer) {
    if (!(boolean) call(initializer, "isUninitialized")) {
      return call(initializer, "getImplementation");
    }
    Class<?> entity = (Class<?>) call(initializer, "getPersistentClass");
    return new Unloaded(entity, Map.of(keyOf(entity), call(initializer, "getInternalIdentifier")));
  }

  /** A key that is mapped on a getter or in XML has no annotated field. */
  private static String keyOf(Class<?> entity) {
    return Classes.supertypes(entity)
        .flatMap(owner -> Classes.instanceFields(owner).stream())
        .filter(field -> Stream.of(field.getAnnotations()).anyMatch(LazyLoading::marksKey))
        .map(Field::getName)
        .findFirst()
        .orElse("id");
  }

  private static boolean marksKey(Annotation annotation) {
    return annotation.annotationType().getName().matches("\\w+\\.persistence\\.(Embedded)?Id");
  }

  private static @Nullable Object lazyCollectionOf(Object object) {
    Object inner = object;
    while (COLLECTION_WRAPPER.isInstance(inner) || MAP_WRAPPER.isInstance(inner)) {
      inner = JdkObjects.wrappedBy(inner);
    }
    return Libraries.contractOf(inner.getClass()) == Contract.LAZY_COLLECTION ? inner : null;
  }

  private static Unloaded unloaded(Object collection) {
    List<Object> added = new ArrayList<>();
    ((Iterator<?>) call(collection, "queuedAdditionIterator")).forEachRemaining(added::add);
    Class<?> type =
        Stream.<Class<?>>of(List.class, Set.class, Map.class)
            .filter(each -> each.isInstance(collection))
            .findFirst()
            .orElse(Collection.class);
    return new Unloaded(type, added.isEmpty() ? Map.of() : Map.of("added", added));
  }

  /** The view hides the fields in which Hibernate keeps its books. */
  private static Object plainView(Object loaded) {
    if (loaded instanceof SortedMap<?, ?> map) {
      return Collections.unmodifiableSortedMap(map);
    } else if (loaded instanceof Map<?, ?> map) {
      return Collections.unmodifiableMap(map);
    } else if (loaded instanceof SortedSet<?> set) {
      return Collections.unmodifiableSortedSet(set);
    } else if (loaded instanceof Set<?> set) {
      return Collections.unmodifiableSet(set);
    }
    return loaded instanceof List<?> list ? Collections.unmodifiableList(list) : loaded;
  }
}
