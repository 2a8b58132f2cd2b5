package org.cookbook4j.shortcuts.copying;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.cookbook4j.common.objects.Classes;
import org.jspecify.annotations.Nullable;

/**
 * The fields that a class and its ancestors outside the JDK declare. Each operation on them is one
 * composed method handle, which the JIT compiles like handwritten code.
 */
final class Fields {
  private static final MethodType TRANSFER = methodType(void.class, Object.class, Object.class);
  private static final MethodType WITH_PARTS = methodType(void.class, Object.class, Object[].class);

  private final List<String> partNames = new ArrayList<>();
  private final MethodHandle scalarCopier;
  private final MethodHandle partReader;
  private final MethodHandle partWriter;

  Fields(Class<?> type) throws IllegalAccessException {
    List<MethodHandle> copiers = new ArrayList<>();
    List<MethodHandle> readers = new ArrayList<>();
    List<MethodHandle> writers = new ArrayList<>();
    Class<?> closed = Reflection.INSPECTOR.closedClass(type);
    if (closed != null) {
      throw Reflection.closed(closed);
    }
    for (Field field : Reflection.INSPECTOR.fields(type)) {
      MethodHandle getter = MethodHandles.lookup().unreflectGetter(field);
      MethodHandle setter = MethodHandles.lookup().unreflectSetter(field);
      if (Classes.isScalar(field.getType())) {
        copiers.add(MethodHandles.filterArguments(setter, 1, getter).asType(TRANSFER));
      } else {
        readers.add(intoPart(getter, partNames.size()));
        writers.add(fromPart(setter, partNames.size()));
        partNames.add(field.getName());
      }
    }
    scalarCopier = inSequence(copiers, TRANSFER);
    partReader = inSequence(readers, WITH_PARTS);
    partWriter = inSequence(writers, WITH_PARTS);
  }

  int partCount() {
    return partNames.size();
  }

  String step(int part) {
    return "." + partNames.get(part);
  }

  void copyScalars(Object original, Object copy) throws Throwable {
    scalarCopier.invokeExact(copy, original);
  }

  @Nullable Object[] read(Object original) throws Throwable {
    if (partNames.isEmpty()) {
      return Plan.NO_PARTS;
    }
    @Nullable Object[] parts = new Object[partNames.size()];
    partReader.invokeExact(original, parts);
    return parts;
  }

  void write(Object copy, @Nullable Object[] parts) throws Throwable {
    if (parts.length > 0) {
      partWriter.invokeExact(copy, parts);
    }
  }

  /** Returns {@code (object, parts) -> parts[index] = getter(object)}. */
  private static MethodHandle intoPart(MethodHandle getter, int index) {
    MethodHandle store =
        MethodHandles.insertArguments(MethodHandles.arrayElementSetter(Object[].class), 1, index);
    MethodHandle read = getter.asType(methodType(Object.class, Object.class));
    return MethodHandles.permuteArguments(
        MethodHandles.filterArguments(store, 1, read), WITH_PARTS, 1, 0);
  }

  /** Returns {@code (object, parts) -> setter(object, parts[index])}. */
  private static MethodHandle fromPart(MethodHandle setter, int index) {
    MethodHandle load =
        MethodHandles.insertArguments(MethodHandles.arrayElementGetter(Object[].class), 1, index);
    return MethodHandles.filterArguments(setter.asType(TRANSFER), 1, load);
  }

  /** Joins the steps as a balanced tree, so that a wide class stays within the inlining depth. */
  private static MethodHandle inSequence(List<MethodHandle> steps, MethodType type) {
    if (steps.size() <= 1) {
      return steps.isEmpty() ? MethodHandles.empty(type) : steps.get(0);
    }
    int middle = steps.size() / 2;
    return MethodHandles.foldArguments(
        inSequence(steps.subList(middle, steps.size()), type),
        inSequence(steps.subList(0, middle), type));
  }
}
