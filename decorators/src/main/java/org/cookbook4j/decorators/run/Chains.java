package org.cookbook4j.decorators.run;

import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The interceptors of one object. {@code Object.clone} copies the reference to them, so a clone
 * finds that they have another owner, and gets its own.
 */
public final class Chains {
  private final Link[] links;
  private final @Nullable Supplier<Link[]> forClones;
  private volatile @Nullable Woven owner;

  /** Takes the outermost link of each method, and for a cloneable object a way to make more. */
  public Chains(Link[] links, @Nullable Supplier<Link[]> forClones) {
    this.links = links;
    this.forClones = forClones;
  }

  /** Returns the object's own chains. */
  @SuppressWarnings("ReferenceEquality") // A clone may well be equal to its original.
  public static Chains of(Woven object) {
    Chains held = object.cookbook$chains();
    if (held.forClones == null || held.owner == object) {
      return held;
    }
    synchronized (held) {
      if (held.owner == null) { // Unused chains serve the original and a clone equally well.
        held.owner = object;
      } else if (held.owner != object && object.cookbook$chains() == held) {
        Chains own = new Chains(held.forClones.get(), held.forClones);
        own.owner = object;
        object.cookbook$adopt(own);
      }
      return object.cookbook$chains();
    }
  }

  /** Visits each link of an object and of all that it wraps, with the target of its calls. */
  public static void forEachLink(Object object, BiConsumer<Link, Object> visitor) {
    for (Woven layer : Woven.layersOf(object)) {
      for (Link outermost : of(layer).links) {
        for (Link link = outermost; link != null; link = link.next()) {
          visitor.accept(link, layer.cookbook$target());
        }
      }
    }
  }

  /** Returns the outermost link of one method. */
  public Link link(int method) {
    return links[method];
  }
}
