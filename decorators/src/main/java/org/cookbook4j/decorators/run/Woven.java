package org.cookbook4j.decorators.run;

import java.util.ArrayList;
import java.util.List;

/** What every generated class implements. The names cannot collide with a user's methods. */
@SuppressWarnings("checkstyle:MethodName")
public interface Woven {
  /** Returns the wrapped object, or this one if it wraps none. */
  Object cookbook$target();

  /** Returns the chains that the object holds, which may still be those of its original. */
  Chains cookbook$chains();

  /** Gives a clone chains of its own. */
  void cookbook$adopt(Chains chains);

  /** Returns the object inside any number of wrappers. */
  static Object unwrap(Object object) {
    List<Woven> layers = layersOf(object);
    return layers.isEmpty() ? object : layers.get(layers.size() - 1).cookbook$target();
  }

  /** Returns the object and what it wraps, as far as they are generated, outermost first. */
  @SuppressWarnings("ReferenceEquality") // An object that wraps nothing is its own target.
  static List<Woven> layersOf(Object object) {
    List<Woven> layers = new ArrayList<>();
    for (Object layer = object; layer instanceof Woven woven; ) {
      layers.add(woven);
      layer = woven.cookbook$target() == woven ? null : woven.cookbook$target();
    }
    return layers;
  }
}
