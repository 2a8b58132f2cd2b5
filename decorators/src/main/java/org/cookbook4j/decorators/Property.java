package org.cookbook4j.decorators;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.cookbook4j.decorators.reflect.Types;
import org.jspecify.annotations.Nullable;

/**
 * A value behind a getter and a setter, with validation and change listeners.
 *
 * <pre>{@code
 * jshell> Property<Integer> age = Property.of(36).requiring("at least 0", years -> years >= 0);
 * jshell> var listening = age.onChange((old, now) -> System.out.println(old + " -> " + now));
 * jshell> age.set(37)
 * 36 -> 37
 * jshell> age.set(-1)
 * throws IllegalArgumentException: the value must be at least 0: -1
 * }</pre>
 *
 * <p>A property that is derived from another is a view of it: they share the value, and each hears
 * of the changes made through the other. Changes happen one at a time. Listeners run on the thread
 * that made the change, in order, and under a lock that the views share, so they should not wait
 * for another thread. A read takes no lock.
 *
 * @param <T> the type of the value
 */
public final class Property<T extends @Nullable Object> implements Supplier<T> {
  /** Stops a listener when it is closed. */
  public interface Subscription extends AutoCloseable {
    @Override
    void close();
  }

  private final Supplier<? extends T> getter;
  private final Consumer<? super T> setter;
  private final ChangeWatchers watchers;

  private Property(
      Supplier<? extends T> getter, Consumer<? super T> setter, ChangeWatchers watchers) {
    this.getter = getter;
    this.setter = setter;
    this.watchers = watchers;
  }

  /** Returns a property that holds its own value. */
  public static <T extends @Nullable Object> Property<T> of(T initial) {
    AtomicReference<Supplier<T>> value = new AtomicReference<>(() -> initial);
    return overridable(value, new ChangeWatchers());
  }

  /**
   * Returns a property whose value is kept elsewhere. Its listeners are called only for changes
   * that are made through {@link #set}.
   */
  public static <T extends @Nullable Object> Property<T> of(
      Supplier<? extends T> getter, Consumer<? super T> setter) {
    return new Property<>(
        requireNonNull(getter, "getter"), requireNonNull(setter, "setter"), new ChangeWatchers());
  }

  /** Returns a property that reads from {@code source}, until a value takes the source's place. */
  private static <T extends @Nullable Object> Property<T> overridable(
      AtomicReference<Supplier<T>> source, ChangeWatchers watchers) {
    return new Property<>(
        () -> requireNonNull(source.get()).get(), value -> source.set(() -> value), watchers);
  }

  @Override
  public T get() {
    return getter.get();
  }

  /**
   * Sets the value, then tells the listeners. If one throws, the rest still run, the value stays
   * set, and the exception reaches the caller.
   *
   * @throws IllegalArgumentException if the value fails a requirement
   * @throws UnsupportedOperationException if this is a read-only view
   */
  public void set(T value) {
    watchers.change(() -> setter.accept(value));
  }

  /** Calls {@code listener} with the old and the new value whenever the two are not equal. */
  public Subscription onChange(BiConsumer<? super T, ? super T> listener) {
    return watchers.add(getter, requireNonNull(listener, "listener"))::run;
  }

  /**
   * Returns a view that refuses values that fail {@code test}. The current value must pass too.
   *
   * @param requirement completes the sentence "the value must be ..."
   */
  public Property<T> requiring(String requirement, Predicate<? super T> test) {
    requireNonNull(requirement, "requirement");
    requireNonNull(test, "test");
    Consumer<T> check =
        value -> {
          if (!test.test(value)) {
            throw new IllegalArgumentException(
                "the value must be " + requirement + ": " + Types.show(value));
          }
        };
    check.accept(get());
    return new Property<>(getter, check.andThen(setter), watchers);
  }

  /** Returns a view that cannot be set. */
  public Property<T> readOnly() {
    return new Property<>(
        getter,
        value -> {
          throw new UnsupportedOperationException("the property is read-only");
        },
        watchers);
  }

  /** Returns a view that always reads and writes this property. */
  public Property<T> alias() {
    return new Property<>(getter, setter, watchers);
  }

  /** Returns a view that reads and writes this property through a conversion. */
  public <U extends @Nullable Object> Property<U> alias(
      Function<? super T, ? extends U> read, Function<? super U, ? extends T> write) {
    requireNonNull(read, "read");
    requireNonNull(write, "write");
    return new Property<U>(
        () -> read.apply(get()), value -> setter.accept(write.apply(value)), watchers);
  }

  /**
   * Returns a property that follows this one until it is set itself. From then on it has its own
   * value, to which this property's requirements do not apply.
   */
  public Property<T> aliasUntilSet() {
    return overridable(new AtomicReference<Supplier<T>>(this), watchers);
  }

  @Override
  public String toString() {
    return "Property[" + get() + "]";
  }
}
