package org.cookbook4j.oop.snapshot;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The way to a part. It is linked, so that a deep structure needs no string for each level. */
record Route(@Nullable Route parent, Image.@Nullable Part step, String suffix) {
  static final Route ROOT = new Route(null, null, "");

  Route to(Image.Part part) {
    return new Route(this, part, "");
  }

  Route toKeyOf(Image.Part part) {
    return new Route(this, part, ".key");
  }

  String text() {
    Deque<String> labels = new ArrayDeque<>();
    for (Route route = this; route != null && route.step != null; route = route.parent) {
      labels.push(route.step.label() + route.suffix);
    }
    String text = String.join("", labels);
    return text.startsWith(".") ? text.substring(1) : text;
  }
}
