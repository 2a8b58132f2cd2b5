package org.cookbook4j.shortcuts.copying;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cookbook4j.common.objects.Classes;
import org.jspecify.annotations.Nullable;

/** Copies a record or a lambda, whose fields only its constructor can set. */
final class ConstructorPlan extends Plan {
  private final List<Field> fields = new ArrayList<>();
  private final Constructor<?> constructor;
  private volatile boolean hasCopiedDefensively;

  ConstructorPlan(Class<?> type) throws ReflectiveOperationException {
    if (type.isRecord()) {
      for (RecordComponent component : type.getRecordComponents()) {
        fields.add(type.getDeclaredField(component.getName()));
      }
    } else {
      fields.addAll(Classes.instanceFields(type));
    }
    fields.forEach(Reflection::open);
    if (fields.stream().anyMatch(field -> !Modifier.isFinal(field.getModifiers()))) {
      throw new Refusal("it is a hidden class with mutable fields");
    }
    Class<?>[] parameters = fields.stream().map(Field::getType).toArray(Class<?>[]::new);
    constructor = Reflection.open(type.getDeclaredConstructor(parameters));
  }

  @Override
  @Nullable Object[] parts(Object original) {
    @Nullable Object[] parts = new Object[fields.size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = Reflection.INSPECTOR.read(fields.get(i), original);
    }
    return parts;
  }

  @Override
  int required(@Nullable Object[] parts) {
    return parts.length;
  }

  @Override
  Object create(Object original, @Nullable Object[] parts) throws ReflectiveOperationException {
    Object copy = constructor.newInstance(parts);
    for (int i = 0; i < parts.length; i++) {
      Field field = fields.get(i);
      Object given = parts[i];
      Object kept = field.get(copy);
      if (kept == given || (field.getType().isPrimitive() && Objects.equals(kept, given))) {
        continue;
      }
      if (isImmutable(given) && !Objects.equals(kept, given)) {
        throw new Refusal("its constructor changes " + field.getName() + " each time it runs");
      }
      if (!hasCopiedDefensively) {
        hasCopiedDefensively = true;
      }
    }
    return copy;
  }

  /** Tells whether the constructor has been seen to keep something other than it was given. */
  boolean hasCopiedDefensively() {
    return hasCopiedDefensively;
  }

  private static boolean isImmutable(@Nullable Object part) {
    return part != null && Plans.STANDARD.of(part.getClass()) == SHARE;
  }

  @Override
  boolean isFrozen() {
    return true;
  }

  @Override
  boolean inspectsParts() {
    return true;
  }

  /** Brings up to date the defensive copies that the constructor took of incomplete parts. */
  @Override
  boolean settle(Object original, Object copy, @Nullable Object[] parts) throws Throwable {
    boolean settled = true;
    for (int i = 0; i < parts.length; i++) {
      Object given = parts[i];
      Object kept = fields.get(i).get(copy);
      if (kept == given || kept == null || given == null) {
        continue;
      }
      Plan plan = Plans.STANDARD.of(kept.getClass());
      if (kept.getClass() == given.getClass() && !plan.isFrozen()) {
        plan.fill(given, kept, plan.parts(given));
      }
      if (isOutdated(keysOf(kept), keysOf(given))) {
        throw new Refusal("its constructor copies " + fields.get(i).getName() + ", in a cycle");
      }
      settled &= findsItsKeys(kept);
    }
    return settled;
  }

  /** Tells whether a defensive copy lacks items, or holds a record from an earlier round. */
  private static boolean isOutdated(Collection<?> kept, Collection<?> given) {
    Set<Object> current = Collections.newSetFromMap(new IdentityHashMap<>());
    current.addAll(given);
    return kept.size() != given.size()
        || kept.stream().anyMatch(item -> item instanceof Record && !current.contains(item));
  }

  @Override
  String step(Object original, int part) {
    return original instanceof Record ? "." + fields.get(part).getName() : ".(captured)";
  }
}
