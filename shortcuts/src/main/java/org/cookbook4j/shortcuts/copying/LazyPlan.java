package org.cookbook4j.shortcuts.copying;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import org.cookbook4j.common.objects.Kind;
import org.cookbook4j.common.objects.LazyLoading;
import org.cookbook4j.common.objects.LazyLoading.Unloaded;
import org.jspecify.annotations.Nullable;

/**
 * Copies a lazy proxy or collection without loading it. A loaded proxy gives way to the copy of its
 * entity. Anything else goes through its serial form, which detaches it from its session.
 */
final class LazyPlan extends SerialPlan {
  static final LazyPlan INSTANCE = new LazyPlan();

  private LazyPlan() {}

  /** Returns the entity of a loaded proxy, and any other object as it is. */
  static Object withoutProxy(Object object) {
    Object behind = Kind.of(object.getClass()).isContainer() ? object : LazyLoading.peek(object);
    return behind instanceof Unloaded ? object : behind;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Copying is about identity.
  Object[] parts(Object original) throws IOException {
    if (LazyLoading.isDirty(original) && LazyLoading.peek(original) instanceof Unloaded) {
      throw new Refusal("it is not loaded, and has changes that wait; flush it or load it first");
    }
    Object entity = withoutProxy(original);
    return entity == original ? super.parts(original) : new Object[] {entity};
  }

  @Override
  Object create(Object original, @Nullable Object[] parts)
      throws IOException, ClassNotFoundException {
    return parts[0] instanceof Image ? super.create(original, parts) : requireNonNull(parts[0]);
  }

  @Override
  String step(Object original, int part) {
    return "";
  }
}
