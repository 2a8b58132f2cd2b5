package org.cookbook4j.shortcuts.copying;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicMarkableReference;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicStampedReference;
import org.cookbook4j.common.objects.JdkObjects;
import org.jspecify.annotations.Nullable;

/** Copies the JDK's mutable holders, whose parts are those that {@link JdkObjects#held} lists. */
@SuppressWarnings("unchecked") // A holder is only given copies of what its original held.
final class HolderPlan extends Plan {
  private interface Maker {
    Object make(@Nullable Object[] parts) throws ReflectiveOperationException;
  }

  private interface Filler {
    void fill(Object copy, @Nullable Object[] parts);
  }

  private final int required;
  private final Maker maker;
  private final Filler filler;

  private HolderPlan(int required, Maker maker, Filler filler) {
    this.required = required;
    this.maker = maker;
    this.filler = filler;
  }

  /** Returns the plan for {@code type}, which is or extends {@code base}, if that is a holder. */
  static @Nullable Plan planFor(Class<?> type, Class<?> base) throws ReflectiveOperationException {
    if (base == AtomicReference.class) {
      Constructor<?> empty = JdkContainers.constructor(type, base);
      return new HolderPlan(
          0,
          parts -> empty.newInstance(),
          (copy, parts) -> ((AtomicReference<@Nullable Object>) copy).set(parts[0]));
    } else if (base == AbstractMap.SimpleEntry.class) {
      Constructor<?> pair = JdkContainers.constructor(type, base, Object.class, Object.class);
      return new HolderPlan(1, parts -> pair.newInstance(parts[0], null), HolderPlan::setValue);
    } else if (base == AbstractMap.SimpleImmutableEntry.class && type != base) {
      Constructor<?> pair = JdkContainers.constructor(type, base, Object.class, Object.class);
      return new HolderPlan(2, parts -> pair.newInstance(parts[0], parts[1]), (copy, parts) -> {});
    } else if (type == AtomicStampedReference.class) {
      return new HolderPlan(
          0,
          parts -> new AtomicStampedReference<>(null, 0),
          (copy, parts) ->
              ((AtomicStampedReference<@Nullable Object>) copy)
                  .set(parts[0], (int) requireNonNull(parts[1])));
    } else if (type == AtomicMarkableReference.class) {
      return new HolderPlan(
          0,
          parts -> new AtomicMarkableReference<>(null, false),
          (copy, parts) ->
              ((AtomicMarkableReference<@Nullable Object>) copy)
                  .set(parts[0], Boolean.TRUE.equals(parts[1])));
    }
    return type == CompletableFuture.class
        ? new HolderPlan(0, parts -> new CompletableFuture<>(), HolderPlan::complete)
        : null;
  }

  private static void setValue(Object copy, @Nullable Object[] parts) {
    ((Map.Entry<?, @Nullable Object>) copy).setValue(parts[1]);
  }

  private static void complete(Object copy, @Nullable Object[] parts) {
    CompletableFuture<@Nullable Object> future = (CompletableFuture<@Nullable Object>) copy;
    if (!Boolean.TRUE.equals(parts[0])) {
      throw new Refusal(
          "it is not complete, and nothing would complete its copy; share it (see Copier.sharing)");
    } else if (parts[2] instanceof Throwable failure) {
      future.obtrudeException(failure);
    } else {
      future.obtrudeValue(parts[1]);
    }
  }

  @Override
  @Nullable Object[] parts(Object original) {
    return JdkObjects.held(original).values().toArray();
  }

  @Override
  int required(@Nullable Object[] parts) {
    return required;
  }

  @Override
  Object create(Object original, @Nullable Object[] parts) throws ReflectiveOperationException {
    return maker.make(parts);
  }

  @Override
  void fill(Object original, Object copy, @Nullable Object[] parts) {
    filler.fill(copy, parts);
  }

  @Override
  boolean acceptsGaps() {
    return required == 0;
  }

  @Override
  String step(Object original, int part) {
    if (original instanceof Map.Entry<?, ?>) {
      return part == 0 ? ".getKey()" : ".getValue()";
    }
    return original instanceof AtomicReference<?>
        ? ".get()"
        : "." + List.copyOf(JdkObjects.held(original).keySet()).get(part);
  }
}
