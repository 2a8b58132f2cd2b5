package org.cookbook4j.shortcuts.copying;

import java.lang.reflect.Array;
import java.util.Arrays;
import org.cookbook4j.common.objects.Classes;
import org.jspecify.annotations.Nullable;

/** Copies an array of references. */
final class ArrayPlan extends Plan {
  private static final Plan OF_REFERENCES = new ArrayPlan();
  private static final Plan OF_SCALARS = whole(ArrayPlan::cloneArray);

  private ArrayPlan() {}

  static Plan of(Class<?> arrayType) {
    return Classes.isScalar(arrayType.getComponentType()) ? OF_SCALARS : OF_REFERENCES;
  }

  private static Object cloneArray(Object array) {
    int length = Array.getLength(array);
    Object copy = Array.newInstance(array.getClass().getComponentType(), length);
    System.arraycopy(array, 0, copy, 0, length);
    return copy;
  }

  @Override
  @Nullable Object[] parts(Object original) {
    Object[] array = (Object[]) original;
    return Arrays.copyOf(array, array.length, Object[].class);
  }

  @Override
  Object create(Object original, @Nullable Object[] parts) {
    return Array.newInstance(original.getClass().getComponentType(), parts.length);
  }

  @Override
  void fill(Object original, Object copy, @Nullable Object[] parts) {
    System.arraycopy(parts, 0, copy, 0, parts.length);
  }

  @Override
  boolean acceptsGaps() {
    return true;
  }

  @Override
  Object createPlain(Object original) {
    return create(original, (Object[]) original);
  }
}
