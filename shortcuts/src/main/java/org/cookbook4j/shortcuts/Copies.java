package org.cookbook4j.shortcuts;

import org.jspecify.annotations.Nullable;

/**
 * Copies objects, with no help needed from their classes.
 *
 * <pre>{@code
 * jshell> var row = new ArrayList<>(List.of(1, 2));
 * jshell> var copy = Copies.deep(List.of(row, row));
 * jshell> copy.get(0).add(3)
 * true
 * jshell> copy + " from " + row
 * "[[1, 2, 3], [1, 2, 3]] from [1, 2]"
 * }</pre>
 *
 * <p>Cycles and shared references are kept, as are the class, order, comparator and access order of
 * a collection. Immutable values are shared, and so is a record, lambda or immutable collection
 * that reaches nothing mutable. No constructor of yours runs, except a record's canonical one.
 *
 * <p>Containers of other libraries are copied too, and rehashed where their members' hashes change.
 * They are called only through {@code Map}, {@code Collection} and their serial form. A singleton
 * that its class keeps unique, or holds as an unchangeable constant, stays one object. To find that
 * out, a class's {@code readResolve} is called on the copy.
 *
 * <p>A wrapper wraps the copy of its collection, and a {@code keySet}, {@code values} or {@code
 * entrySet} view follows the copy of its map. A view whose owner is not in the graph becomes an
 * independent, modifiable collection. A {@code subList} or a range of a sorted set cannot be tied
 * to its owner, and is refused if that seems to be in the graph.
 *
 * <p>A lazy proxy or collection of Hibernate is never loaded. Its copy is detached from the
 * session, and that of a loaded proxy is a copy of the entity.
 *
 * <p>What cannot be copied, such as a thread or an open file, is an {@link
 * IllegalArgumentException} that gives the path to it; {@link Copier} takes hooks for such types.
 * On the module path, open your packages to {@code org.cookbook4j.shortcuts}.
 *
 * <p>Time and memory are linear in the size of the graph, and depth costs no stack. No other thread
 * may change the graph meanwhile.
 */
public final class Copies {
  private Copies() {}

  /** Returns a copy that shares nothing mutable with {@code original}. Null gives null. */
  public static <T extends @Nullable Object> T deep(T original) {
    return Copier.standard().deep(original);
  }

  /**
   * Returns a new object with the same fields, or a new container with the same members in storage
   * of its own. Null gives null.
   */
  public static <T extends @Nullable Object> T shallow(T original) {
    return Copier.standard().shallow(original);
  }
}
