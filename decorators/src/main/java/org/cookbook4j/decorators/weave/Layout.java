package org.cookbook4j.decorators.weave;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cookbook4j.common.objects.ClassCache;
import org.cookbook4j.decorators.reflect.Member;

/**
 * Everything that shapes a generated class. Interceptors are not part of it: they live in the
 * instances, so one class serves any decorators on the same methods, and refers to none of them.
 *
 * @param inside whether the class is in the package of its supertype
 * @param intercepted the methods that have a chain of interceptors
 * @param forwarded the methods that end in the wrapped object, and not in an inherited body
 */
record Layout(boolean inside, List<Member> intercepted, Set<Member> forwarded) {
  private static final ClassCache<Map<Layout, Map<Constructor<?>, MethodHandle>>> CLASSES =
      new ClassCache<>(type -> new ConcurrentHashMap<>());

  /** Returns the constructors of the class with this layout, which is generated on first use. */
  Map<Constructor<?>, MethodHandle> constructors(Class<?> type, ClassSite site) {
    return CLASSES
        .get(type)
        .computeIfAbsent(this, layout -> new SubclassWriter(type, site, layout).define());
  }

  /** Whether {@code Object.clone} can copy an instance. A wrapper passes that call on instead. */
  static boolean canBeCloned(Class<?> type) {
    return !type.isInterface() && Cloneable.class.isAssignableFrom(type);
  }
}
