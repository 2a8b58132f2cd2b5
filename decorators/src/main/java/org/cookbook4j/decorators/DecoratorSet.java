package org.cookbook4j.decorators;

import static java.util.Objects.requireNonNull;

import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.cookbook4j.decorators.plan.Layers;
import org.cookbook4j.decorators.plan.Planner;
import org.cookbook4j.decorators.plan.Rules;
import org.cookbook4j.decorators.plan.Selector;
import org.cookbook4j.decorators.weave.Factory;
import org.cookbook4j.decorators.weave.Hooks;
import org.cookbook4j.decorators.weave.Weaver;
import org.jspecify.annotations.Nullable;

/**
 * A set of interceptors, annotations of your own and hooks, which it applies to the objects that it
 * creates or wraps. The built-in annotations, such as {@link Memoize}, apply as well.
 *
 * <pre>{@code
 * jshell> class Greeter { String hello(String name) { return "Hello " + name; } }
 * jshell> var loud = DecoratorSet.standard().around("hello", call -> call.proceed() + "!");
 * jshell> loud.create(Greeter.class).hello("Ada")
 * "Hello Ada!"
 * }</pre>
 *
 * <p>The interceptor that was added first is the outermost, and all of them run outside the
 * annotations. The exception is the built-in policies, such as a retry, which always nest in the
 * order that {@link Decorators} gives. An interceptor that is added twice runs once, in its first
 * place. A set is immutable and thread-safe, and does not stop a decorated class from being
 * unloaded.
 */
public final class DecoratorSet {
  private static final DecoratorSet STANDARD =
      new DecoratorSet(Layers.NONE, Map.of(), Hooks.NONE, null);

  private final Layers layers;
  private final Map<Class<?>, Function<Annotation, Interceptor>> decorators;
  private final Hooks hooks;
  private final @Nullable Lookup lookup;

  /** The factories by the name of their type. They are held weakly, so that they pin no loader. */
  private final Map<String, WeakReference<Factory<?>>> factories = new ConcurrentHashMap<>();

  /** A decorator with its annotation's type, equal to another of the same two. */
  private record Meaning<A extends Annotation>(Class<A> type, Decorator<? super A> decorator)
      implements Function<Annotation, Interceptor> {
    @Override
    public Interceptor apply(Annotation annotation) {
      return decorator.interceptorFor(type.cast(annotation));
    }
  }

  private DecoratorSet(
      Layers layers,
      Map<Class<?>, Function<Annotation, Interceptor>> decorators,
      Hooks hooks,
      @Nullable Lookup lookup) {
    this.layers = layers;
    this.decorators = decorators;
    this.hooks = hooks;
    this.lookup = lookup;
  }

  /**
   * Returns the set to start from. It applies only the built-in annotations and those that are
   * marked {@link DecoratedBy}.
   */
  public static DecoratorSet standard() {
    return STANDARD;
  }

  /**
   * Makes {@code decorator} handle an annotation, in place of any decorator that it already has.
   *
   * @throws IllegalArgumentException if the annotation is not kept at run time
   */
  public <A extends Annotation> DecoratorSet with(
      Class<A> annotation, Decorator<? super A> decorator) {
    Retention retention = requireNonNull(annotation, "annotation").getAnnotation(Retention.class);
    if (retention == null || retention.value() != RetentionPolicy.RUNTIME) {
      throw new IllegalArgumentException(
          "@" + annotation.getSimpleName() + " needs @Retention(RetentionPolicy.RUNTIME)");
    }
    Map<Class<?>, Function<Annotation, Interceptor>> all = new HashMap<>(decorators);
    all.put(annotation, new Meaning<>(annotation, requireNonNull(decorator, "decorator")));
    return new DecoratorSet(layers, all, hooks, lookup);
  }

  /**
   * Adds an interceptor around every method except private and static ones and those of {@code
   * Object}.
   */
  public DecoratorSet around(Interceptor interceptor) {
    return plus(Selector.ALL, interceptor);
  }

  /**
   * Adds an interceptor around every overload called {@code methodName} that is not private or
   * static. A class that has none is refused.
   */
  public DecoratorSet around(String methodName, Interceptor interceptor) {
    return plus(Selector.named(requireNonNull(methodName, "methodName")), interceptor);
  }

  /**
   * Adds an interceptor around the methods that {@code matcher} accepts, except private and static
   * ones and those of {@code Object}. A class that has none is refused.
   */
  public DecoratorSet around(Predicate<? super Method> matcher, Interceptor interceptor) {
    return plus(Selector.matching(requireNonNull(matcher, "matcher")), interceptor);
  }

  private DecoratorSet plus(Selector selector, Interceptor interceptor) {
    return new DecoratorSet(
        layers.plus(selector, requireNonNull(interceptor, "interceptor")),
        decorators,
        hooks,
        lookup);
  }

  /**
   * Runs {@code hook} once for each class, before its first instance is made by this set or one
   * derived from it. If the hook throws, no instance is made, and the hook runs again at the next
   * attempt.
   */
  public DecoratorSet onDefinition(Consumer<? super Class<?>> hook) {
    return new DecoratorSet(
        layers, decorators, hooks.and(Hooks.ofDefinition(requireNonNull(hook, "hook"))), lookup);
  }

  /** Runs {@code hook} on each new object, after its constructor. */
  public DecoratorSet onCreation(Consumer<Object> hook) {
    return new DecoratorSet(
        layers, decorators, hooks.and(Hooks.ofCreation(requireNonNull(hook, "hook"))), lookup);
  }

  /**
   * Reaches your classes through {@code MethodHandles.lookup()}, so that their module need not open
   * its packages.
   */
  public DecoratorSet withLookup(Lookup lookup) {
    return new DecoratorSet(layers, decorators, hooks, requireNonNull(lookup, "lookup"));
  }

  /**
   * Combines two sets. An interceptor that both have applies once, and the order within each set is
   * kept. Where that leaves a choice, the interceptors of this set run outside those of {@code
   * other}.
   *
   * @throws IllegalArgumentException if the two orders contradict each other, or the sets have
   *     different decorators for one annotation
   */
  public DecoratorSet and(DecoratorSet other) {
    Map<Class<?>, Function<Annotation, Interceptor>> all = new HashMap<>(decorators);
    requireNonNull(other, "other")
        .decorators
        .forEach(
            (annotation, meaning) -> {
              if (!all.computeIfAbsent(annotation, absent -> meaning).equals(meaning)) {
                throw new IllegalArgumentException(
                    "the sets have different decorators for @" + annotation.getSimpleName());
              }
            });
    return new DecoratorSet(
        layers.and(other.layers),
        all,
        hooks.and(other.hooks),
        lookup != null ? lookup : other.lookup);
  }

  /** Does what {@link Decorators#create} does, with this set. */
  public <T> T create(Class<T> type, @Nullable Object... constructorArguments) {
    WeakReference<Factory<?>> kept = factories.get(requireNonNull(type, "type").getName());
    Factory<?> factory = kept == null ? null : kept.get();
    if (factory == null || factory.type() != type) {
      factory = weaver().factoryOf(planner(type).subclass());
      if (layers.chooseAlike()) {
        factories.put(type.getName(), new WeakReference<>(factory));
      }
    }
    return type.cast(factory.make(constructorArguments));
  }

  /**
   * Returns an implementation of the interface {@code type} that decorates {@code target}. The
   * annotations of the interface and of the target's class both apply.
   *
   * <p>The target's calls to itself do not pass through the wrapper; use {@link #create} to
   * decorate those too. A default method that the target does not override runs on the wrapper, so
   * the calls that it makes are decorated, and {@link #around(Interceptor)} leaves the method
   * itself alone. {@code toString} is the target's; so are {@code equals} and {@code hashCode} if
   * the interface declares them.
   *
   * @throws IllegalArgumentException listing every decorator that cannot work
   */
  public <T> T wrap(Class<T> type, T target) {
    return weaver().make(planner(type).wrapper(target));
  }

  private <T> Planner<T> planner(Class<T> type) {
    return new Planner<>(type, new Rules(layers, decorators));
  }

  private Weaver weaver() {
    return new Weaver(hooks, lookup);
  }
}
