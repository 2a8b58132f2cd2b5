package org.cookbook4j.decorators.weave;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cookbook4j.common.objects.ClassCache;
import org.cookbook4j.decorators.reflect.Handles;
import org.cookbook4j.decorators.reflect.Member;
import org.cookbook4j.decorators.run.Chains;
import org.jspecify.annotations.Nullable;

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

  /** Makes an instance of the class with this layout, which is generated on first use. */
  Object instantiate(
      Class<?> type,
      ClassSite site,
      Chains chains,
      @Nullable Object target,
      @Nullable Object @Nullable [] arguments) {
    Map<Constructor<?>, MethodHandle> constructors =
        CLASSES
            .get(type)
            .computeIfAbsent(this, layout -> new SubclassWriter(type, site, layout).define());
    Constructors.Choice choice =
        Constructors.choose(type, List.copyOf(constructors.keySet()), arguments);
    List<@Nullable Object> all = new ArrayList<>(Arrays.asList(chains, target));
    all.addAll(choice.arguments());
    return Handles.construct(requireNonNull(constructors.get(choice.constructor())), all.toArray());
  }

  /** Whether {@code Object.clone} can copy an instance. A wrapper passes that call on instead. */
  static boolean canBeCloned(Class<?> type) {
    return !type.isInterface() && Cloneable.class.isAssignableFrom(type);
  }
}
