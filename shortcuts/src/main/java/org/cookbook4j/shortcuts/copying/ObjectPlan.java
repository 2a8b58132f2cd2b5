package org.cookbook4j.shortcuts.copying;

import java.lang.reflect.Constructor;
import org.jspecify.annotations.Nullable;

/** Copies an ordinary object field by field, running none of its constructors. */
final class ObjectPlan extends Plan {
  private final Constructor<?> allocator;
  private final Fields fields;

  ObjectPlan(Class<?> type, Fields fields) throws ReflectiveOperationException {
    this.allocator = Reflection.allocator(type, Object.class.getConstructor());
    this.fields = fields;
  }

  @Override
  @Nullable Object[] parts(Object original) throws Throwable {
    return fields.read(original);
  }

  @Override
  Object create(Object original, @Nullable Object[] parts) throws Throwable {
    Object copy = allocator.newInstance(NO_PARTS);
    fields.copyScalars(original, copy);
    return copy;
  }

  @Override
  void fill(Object original, Object copy, @Nullable Object[] parts) throws Throwable {
    fields.write(copy, parts);
  }

  @Override
  boolean acceptsGaps() {
    return true;
  }

  @Override
  String step(Object original, int part) {
    return fields.step(part);
  }

  @Override
  Object createPlain(Object original) throws Throwable {
    return create(original, NO_PARTS);
  }
}
