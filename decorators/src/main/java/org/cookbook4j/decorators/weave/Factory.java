package org.cookbook4j.decorators.weave;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import org.cookbook4j.decorators.plan.Plan;
import org.cookbook4j.decorators.reflect.Handles;
import org.cookbook4j.decorators.reflect.Member;
import org.cookbook4j.decorators.run.Chains;
import org.cookbook4j.decorators.run.Link;
import org.jspecify.annotations.Nullable;

/** Makes the objects of one plan, each with interceptors of its own. Threads may share it. */
public final class Factory<T> {
  private final Plan<T> plan;
  private final ClassSite site;
  private final Hooks hooks;
  private final boolean needsSubclass;

  /** Looked up once the plan is known to work. A race finds the same class twice. */
  private volatile @Nullable Subclass subclass;

  private record Subclass(List<Constructor<?>> inherited, Map<Constructor<?>, MethodHandle> own) {}

  Factory(Plan<T> plan, ClassSite site, Hooks hooks) {
    this.plan = plan;
    this.site = site;
    this.hooks = hooks;
    needsSubclass = !plan.intercepted().isEmpty() || !Modifier.isFinal(plan.type().getModifiers());
    if (needsSubclass) {
      noteObstacles();
    }
  }

  private void noteObstacles() {
    String ofType = site.obstacle();
    if (ofType != null && plan.intercepted().isEmpty()) {
      plan.problems().add(ofType);
    }
    for (Member member : plan.intercepted()) {
      String obstacle = ofType != null ? ofType : site.obstacle(member);
      if (obstacle != null) {
        plan.problems().add(member + " cannot be decorated: " + obstacle);
      }
    }
  }

  /** Returns the type of the objects. */
  public Class<T> type() {
    return plan.type();
  }

  /** Returns a new object, or throws {@link IllegalArgumentException} with all that is wrong. */
  public T make(@Nullable Object @Nullable [] arguments) {
    Link[] links = plan.bind();
    hooks.defined(type());
    T instance = type().cast(needsSubclass ? woven(links, arguments) : plain(arguments));
    hooks.created(instance);
    return instance;
  }

  private Object plain(@Nullable Object @Nullable [] arguments) {
    Constructors.Choice choice = Constructors.choose(type(), site.constructors(), arguments);
    return Handles.construct(Handles.of(choice.constructor()), choice.arguments().toArray());
  }

  private Object woven(Link[] links, @Nullable Object @Nullable [] arguments) {
    Subclass known = subclass();
    Constructors.Choice choice = Constructors.choose(type(), known.inherited, arguments);
    @Nullable Object[] all = new Object[2 + choice.arguments().size()];
    all[0] = new Chains(links, Layout.canBeCloned(type()) ? plan::bind : null);
    all[1] = plan.target();
    for (int i = 2; i < all.length; i++) {
      all[i] = choice.arguments().get(i - 2);
    }
    return Handles.construct(requireNonNull(known.own.get(choice.constructor())), all);
  }

  private Subclass subclass() {
    Subclass known = subclass;
    if (known == null) {
      Map<Constructor<?>, MethodHandle> own =
          new Layout(site.isInside(), plan.intercepted(), plan.forwarded())
              .constructors(type(), site);
      known = new Subclass(List.copyOf(own.keySet()), own);
      subclass = known;
    }
    return known;
  }
}
