package org.cookbook4j.shortcuts.copying;

import static org.cookbook4j.shortcuts.copying.Reflection.INSPECTOR;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.Buffer;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.cookbook4j.common.objects.Classes;
import org.cookbook4j.common.objects.Contents;
import org.cookbook4j.common.objects.JdkObjects;
import org.cookbook4j.common.objects.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Decides how far a shallow copy goes. A plain object shares its fields. A container shares its
 * members and its collaborators, but needs storage of its own: arrays, nodes and inner containers.
 */
final class Storage {
  private final Class<?> rootType;
  private final @Nullable Contents contents;

  /** What a root that is copied through its serial form holds in plain sight. */
  private final Set<@Nullable Object> held = Collections.newSetFromMap(new IdentityHashMap<>(4));

  Storage(Object root, Plan plan) {
    rootType = root.getClass();
    boolean hasStorage = plan.exposesInternals() || !Classes.isJdk(rootType);
    contents =
        hasStorage && Members.mayHaveAny(rootType)
            ? new Contents(root, Members.of(root), INSPECTOR)
            : null;
    if (contents == null && plan.exposesInternals()) {
      held.addAll(JdkObjects.held(root).values());
      for (Field field : INSPECTOR.fields(rootType)) {
        held.add(INSPECTOR.read(field, root));
      }
    }
  }

  /** Tells whether a reference to an object that is being copied anyway should lead to its copy. */
  boolean isRedirected(Object part) {
    return contents != null && !contents.isMember(part);
  }

  /** Tells whether {@code part}, which {@code holder} refers to, must be copied too. */
  boolean includes(Object part, Node holder) {
    if (contents == null) {
      return holder.plan.exposesInternals() && !held.contains(part);
    } else if (contents.isMember(part)) {
      return false;
    }
    Class<?> type = part.getClass();
    if (holder.plan == LazyPlan.INSTANCE) {
      // It also refers to the entity that owns it.
      return Kind.of(type).isContainer();
    }
    return switch (Kind.of(type)) {
      case ARRAY, MAP, COLLECTION, ENTRY -> true;
      case JDK_OBJECT -> holder.plan.exposesInternals() || isBookkeeping(part);
      case PLAIN ->
          Members.mayHaveAny(type)
              || isHelperOf(rootType, type)
              || isHelperOf(holder.original.getClass(), type)
              || contents.areStoredIn(part);
      case FUNCTION -> type.isHidden() && isLambdaOfTheRoot(type);
      case CONSTANT -> false;
    };
  }

  /** A callback that the container made for itself must call the copy. */
  private boolean isLambdaOfTheRoot(Class<?> lambda) {
    return INSPECTOR.fields(lambda).stream()
        .map(Field::getType)
        .anyMatch(captured -> !Classes.isJdk(captured) && captured.isAssignableFrom(rootType));
  }

  private static boolean isBookkeeping(Object part) {
    String home = part.getClass().getPackageName();
    return home.equals("java.util.concurrent.atomic")
        || home.equals("java.util.concurrent.locks")
        || part instanceof BitSet
        || part instanceof Buffer
        || part instanceof CharSequence;
  }

  /** A helper is declared inside its owner, or is hidden in the package of a public owner. */
  private static boolean isHelperOf(Class<?> owner, Class<?> type) {
    return Classes.isNestedIn(type, owner)
        || (Modifier.isPublic(owner.getModifiers())
            && !Modifier.isPublic(type.getModifiers())
            && type.getEnclosingClass() == null
            && type.getPackageName().equals(owner.getPackageName()));
  }
}
