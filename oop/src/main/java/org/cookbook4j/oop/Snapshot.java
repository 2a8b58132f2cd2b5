package org.cookbook4j.oop;

import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.cookbook4j.common.Messages;
import org.cookbook4j.common.objects.LazyLoading.Unloaded;
import org.cookbook4j.oop.snapshot.Camera;
import org.cookbook4j.oop.snapshot.ImageComparison;
import org.jspecify.annotations.Nullable;

/**
 * Remembers how an object looks, to say later what has changed anywhere inside it.
 *
 * <pre>{@code
 * jshell> class Cart { int total; List<String> items = new ArrayList<>(); }
 * jshell> Cart cart = new Cart();
 * jshell> Snapshot saved = Snapshot.of(cart);
 * jshell> cart.items.add("tea")
 * true
 * jshell> cart.total = 3
 * 3
 * jshell> saved.changes()
 * [total: 0 -> 3, items[0]: added "tea"]
 * }</pre>
 *
 * <p>It follows fields, other than static and transient ones, and the contents of arrays,
 * collections, maps, optionals and atomic references. A class that writes its own serial form may
 * keep its items in transient arrays and collections, so those count. Sets and maps are compared by
 * key, and arrays by position. The JDK's other objects, such as dates, formats and buffers, are
 * compared by the state that they show in public or in their serial form; a thread, a stream or a
 * lambda shows none. Replacing an object with a lookalike is no change, and a change to an object
 * that several paths reach is listed once.
 *
 * <p>A list or a queue gets the fewest insertions, removals and replacements that explain it. A
 * removed item is named by its old index, and any other by its new one. If they take too long to
 * find, as they may when they are hundreds, what lies between the unchanged ends is compared by
 * position.
 *
 * <p>It loads none of Hibernate's lazy proxies and collections, and it is no change when you load
 * one; see {@link #unloadedPaths}.
 *
 * <p>Cycles and any depth are fine. Time and memory grow with all that the object leads to, which
 * must not be changing meanwhile. On the module path, its packages must be open to this module.
 */
public final class Snapshot {
  private final Object subject;
  private final Camera.Picture picture;
  private final IdentityHashMap<Object, Unloaded> unloaded = new IdentityHashMap<>(1);
  private final List<String> unloadedPaths = new ArrayList<>();

  /**
   * One difference. Values are given as text, since the old object may have changed or gone.
   *
   * @param path the way from the object to the value, such as {@code orders[2].address.town}
   * @param before the old value, or empty if it has been added
   * @param after the new value, or empty if it has been removed
   */
  @DefaultSerializer(JavaSerializer.class)
  public record Change(String path, Optional<String> before, Optional<String> after)
      implements Serializable {
    @Override
    public String toString() {
      String what =
          before.isEmpty()
              ? "added " + after.orElse("")
              : after.map(now -> before.get() + " -> " + now).orElse("removed " + before.get());
      return Messages.visible(path.isEmpty() ? what : path + ": " + what);
    }

    private Object writeReplace() {
      return new SerialChange(path, before.orElse(null), after.orElse(null));
    }
  }

  /** An {@code Optional} cannot be serialized. */
  private record SerialChange(String path, @Nullable String before, @Nullable String after)
      implements Serializable {
    private Object readResolve() {
      return new Change(path, Optional.ofNullable(before), Optional.ofNullable(after));
    }
  }

  private Snapshot(Object subject) {
    this.subject = subject;
    picture = Camera.capture(subject, 0, unloaded, unloadedPaths::add);
  }

  /**
   * Takes a snapshot of {@code subject} as it is now.
   *
   * @throws IllegalArgumentException if it leads to an object whose module does not open it; the
   *     message gives the path
   */
  public static Snapshot of(Object subject) {
    return new Snapshot(requireNonNull(subject, "subject"));
  }

  /** Returns what differs now, the shortest paths first. */
  public List<Change> changes() {
    return ImageComparison.between(
        picture.root(),
        Camera.capture(subject, picture.objects(), new IdentityHashMap<>(unloaded), path -> {})
            .root());
  }

  /**
   * Returns the paths of the lazy proxies and collections that were not loaded when the snapshot
   * was taken. It cannot tell what changes inside those; fetch them first to have them watched.
   *
   * @since 0.3.0
   */
  public List<String> unloadedPaths() {
    return List.copyOf(unloadedPaths);
  }

  /** Tells whether there are any {@link #changes}. */
  public boolean hasChanged() {
    return !changes().isEmpty();
  }
}
