package org.cookbook4j.decorators;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The listeners of a {@link Property} and of all its views. */
final class ChangeWatchers {
  private final List<Watcher<?>> watchers = new CopyOnWriteArrayList<>();

  /** Lets a change that a listener makes be told after the one in progress, to every listener. */
  private final Deque<Runnable> untold = new ArrayDeque<>();

  private boolean telling;

  /** Not a record, because a listener that is added twice is two watchers. */
  private static final class Watcher<T extends @Nullable Object> {
    private final Supplier<? extends T> getter;
    private final BiConsumer<? super T, ? super T> listener;

    Watcher(Supplier<? extends T> getter, BiConsumer<? super T, ? super T> listener) {
      this.getter = getter;
      this.listener = listener;
    }

    /** Reads the value now, and returns a step that queues a notice if it has changed by then. */
    Runnable compareLater(Deque<Runnable> notices) {
      T before = getter.get();
      return () -> {
        T after = getter.get();
        if (!Objects.equals(before, after)) {
          notices.add(() -> listener.accept(before, after));
        }
      };
    }
  }

  /** Returns what removes the listener again. */
  <T extends @Nullable Object> Runnable add(
      Supplier<? extends T> getter, BiConsumer<? super T, ? super T> listener) {
    Watcher<T> watcher = new Watcher<>(getter, listener);
    watchers.add(watcher);
    return () -> watchers.remove(watcher);
  }

  synchronized void change(Runnable write) {
    List<Runnable> comparisons = new ArrayList<>(watchers.size());
    for (Watcher<?> watcher : watchers) {
      comparisons.add(watcher.compareLater(untold));
    }
    write.run();
    comparisons.forEach(Runnable::run);
    if (!telling) {
      telling = true;
      try {
        tellAll();
      } finally {
        telling = false;
      }
    }
  }

  private void tellAll() {
    RuntimeException first = null;
    while (!untold.isEmpty()) {
      try {
        untold.remove().run();
      } catch (RuntimeException failure) {
        if (first == null) {
          first = failure;
        } else if (!first.equals(failure)) {
          first.addSuppressed(failure);
        }
      }
    }
    if (first != null) {
      throw first;
    }
  }
}
