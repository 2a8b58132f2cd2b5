package org.cookbook4j.shortcuts.copying;

import java.util.AbstractMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Plans for the JDK's mutable holders of one reference. */
final class HolderPlans {
  static final Plan ATOMIC_REFERENCE =
      new Plan() {
        @Override
        @Nullable Object[] parts(Object original) {
          return new Object[] {((AtomicReference<?>) original).get()};
        }

        @Override
        Object create(Object original, @Nullable Object[] parts) {
          return new AtomicReference<>();
        }

        @Override
        @SuppressWarnings("unchecked") // It takes a copy of what it held.
        void fill(Object original, Object copy, @Nullable Object[] parts) {
          ((AtomicReference<@Nullable Object>) copy).set(parts[0]);
        }

        @Override
        boolean acceptsGaps() {
          return true;
        }

        @Override
        String step(Object original, int part) {
          return ".get()";
        }
      };

  static final Plan ENTRY =
      new Plan() {
        @Override
        @Nullable Object[] parts(Object original) {
          Map.Entry<?, ?> entry = (Map.Entry<?, ?>) original;
          return new Object[] {entry.getKey(), entry.getValue()};
        }

        @Override
        int required(@Nullable Object[] parts) {
          return 1;
        }

        @Override
        Object create(Object original, @Nullable Object[] parts) {
          return new AbstractMap.SimpleEntry<>(parts[0], null);
        }

        @Override
        @SuppressWarnings("unchecked") // It takes a copy of what it held.
        void fill(Object original, Object copy, @Nullable Object[] parts) {
          ((Map.Entry<?, @Nullable Object>) copy).setValue(parts[1]);
        }

        @Override
        String step(Object original, int part) {
          return part == 0 ? ".getKey()" : ".getValue()";
        }
      };

  private HolderPlans() {}
}
