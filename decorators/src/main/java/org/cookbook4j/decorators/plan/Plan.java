package org.cookbook4j.decorators.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cookbook4j.decorators.Interceptor;
import org.cookbook4j.decorators.builtin.Exhaustions;
import org.cookbook4j.decorators.reflect.Member;
import org.cookbook4j.decorators.run.Link;
import org.jspecify.annotations.Nullable;

/**
 * What the objects of one type are to do. It holds no object's own interceptors, so many share it.
 *
 * @param intercepted the decorated methods
 * @param layers the layers of each decorated method, outermost first
 * @param forwarded the methods that end in the target, and not in an inherited body
 * @param target the wrapped object, if there is one
 * @param problems what cannot work; weaving adds its own, so that one error lists them all
 */
public record Plan<T>(
    Class<T> type,
    List<Member> intercepted,
    List<List<Layer>> layers,
    Set<Member> forwarded,
    @Nullable T target,
    Problems problems) {
  /** Binds the chains of one new object, or throws with all that is wrong. */
  public Link[] bind() {
    Problems found = problems.copy();
    Exhaustions exhaustions = new Exhaustions();
    Link[] links = new Link[intercepted.size()];
    for (int i = 0; i < links.length; i++) {
      List<Interceptor> written = new ArrayList<>(layers.get(i).size());
      for (Layer layer : layers.get(i)) {
        try {
          written.add(layer.binder().apply(exhaustions));
        } catch (IllegalArgumentException refusal) {
          found.add(layer.place().get() + ": " + refusal.getMessage());
        }
      }
      Member member = intercepted.get(i);
      if (!written.isEmpty()) {
        links[i] = Link.chain(member, Nesting.of(member, written, target, found));
      }
    }
    found.throwIfAny();
    return links;
  }
}
