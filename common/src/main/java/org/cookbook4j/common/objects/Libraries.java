package org.cookbook4j.common.objects;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The few types of other libraries whose published contract says how to read their instances. An
 * object is read in that way only if its class declares the type. They are named in text because
 * the libraries may be absent.
 */
public final class Libraries {
  enum Contract {
    NONE,
    MAP_VIEW(
        "org.cookbook4j.shortcuts.MultiMap",
        "com.google.common.collect.Multimap",
        "com.google.common.cache.Cache",
        "com.google.common.util.concurrent.AtomicLongMap",
        "org.apache.commons.collections4.MultiValuedMap"),
    LAZY_PROXY("org.hibernate.proxy.HibernateProxy"),
    LAZY_INITIALIZER("org.hibernate.proxy.LazyInitializer"),
    LAZY_COLLECTION("org.hibernate.collection.spi.PersistentCollection");

    @SuppressWarnings("ImmutableEnumChecker") // It comes from Set.of.
    private final Set<String> types;

    Contract(String... types) {
      this.types = Set.of(types);
    }
  }

  private record Declaration(Contract contract, Class<?> type) {}

  private static final ClassCache<Declaration> DECLARED = new ClassCache<>(Libraries::declaredBy);

  private Libraries() {}

  /** Returns the view of itself as a map that a multimap or a cache offers, or else null. */
  public static @Nullable Map<?, ?> asMap(Object object) {
    boolean hasView = contractOf(object.getClass()) == Contract.MAP_VIEW;
    return hasView ? (Map<?, ?>) Inspector.invoke(method(object, "asMap"), object) : null;
  }

  static Contract contractOf(Class<?> type) {
    return DECLARED.get(type).contract;
  }

  /** Calls a method of the type whose contract {@code target} keeps. */
  static Object call(Object target, String name) {
    return requireNonNull(Inspector.invoke(method(target, name), target), name);
  }

  private static Method method(Object target, String name) {
    return requireNonNull(Classes.publicMethod(DECLARED.get(target.getClass()).type, name), name);
  }

  private static Declaration declaredBy(Class<?> type) {
    for (Class<?> supertype : Classes.supertypes(type).toList()) {
      for (Contract contract : Contract.values()) {
        if (contract.types.contains(supertype.getName())) {
          return new Declaration(contract, supertype);
        }
      }
    }
    return new Declaration(Contract.NONE, type);
  }
}
