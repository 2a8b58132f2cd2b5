package org.cookbook4j.oop;

import static java.util.Objects.requireNonNull;

import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.cookbook4j.common.Messages;

/**
 * A namespace of values that are known only at run time, and never change once they are bound.
 *
 * <pre>{@code
 * jshell> Constants.Key<Integer> port = Constants.key("port");
 * jshell> Constants constants = Constants.create();
 * jshell> constants.bind(port, 8080)
 * jshell> constants.get(port) + 1
 * 8081
 * }</pre>
 *
 * <p>Values are not null, and are not copied: bind immutable ones. The namespace is thread-safe: if
 * several threads bind one name, exactly one succeeds.
 */
public final class Constants {
  private final ConcurrentMap<String, Binding> bindings = new ConcurrentHashMap<>();

  private record Binding(Key<?> key, Object value) {}

  /** The name and type of a constant. It is equal only to itself, so keep it in a static field. */
  @SuppressWarnings("UnusedTypeParameter") // It types the value that is bound to the key.
  public static final class Key<T> {
    private final String name;

    private Key(String name) {
      this.name = name;
    }

    /** Returns the name. */
    @Override
    public String toString() {
      return name;
    }
  }

  private Constants() {}

  /** Returns an empty namespace. */
  public static Constants create() {
    return new Constants();
  }

  /** Returns a new key, which any number of namespaces may bind. */
  public static <T> Key<T> key(String name) {
    return new Key<>(requireNonNull(name, "name"));
  }

  /**
   * Binds {@code key} to a value permanently.
   *
   * @throws IllegalStateException if its name is bound already, even to an equal value
   */
  public <T> void bind(Key<T> key, T value) {
    Binding binding = new Binding(requireNonNull(key, "key"), requireNonNull(value, "value"));
    if (bindings.putIfAbsent(key.name, binding) != null) {
      throw new IllegalStateException(Messages.quote(key.name) + " is already bound");
    }
  }

  /**
   * Returns the value of {@code key}.
   *
   * @throws NoSuchElementException if it is not bound
   */
  public <T> T get(Key<T> key) {
    return find(key)
        .orElseThrow(
            () ->
                new NoSuchElementException(
                    Messages.quote(key.name)
                        + (bindings.containsKey(key.name)
                            ? " is bound by another key of that name"
                            : " is not bound")));
  }

  /** Returns the value of {@code key}, if it is bound. */
  @SuppressWarnings("unchecked") // This very key was bound, and so to a T.
  public <T> Optional<T> find(Key<T> key) {
    Binding binding = bindings.get(requireNonNull(key, "key").name);
    return binding != null && binding.key == key
        ? Optional.of((T) binding.value)
        : Optional.empty();
  }

  /** Returns a new map of the names and values bound so far, sorted by name. */
  public SortedMap<String, Object> toMap() {
    SortedMap<String, Object> values = new TreeMap<>();
    bindings.forEach((name, binding) -> values.put(name, binding.value));
    return values;
  }

  /** Lists the names alone, since values may be secrets. */
  @Override
  public String toString() {
    return "Constants" + toMap().keySet();
  }
}
