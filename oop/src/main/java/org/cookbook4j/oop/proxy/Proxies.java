package org.cookbook4j.oop.proxy;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cookbook4j.common.objects.ClassCache;
import org.cookbook4j.oop.reflect.Access;
import org.jspecify.annotations.Nullable;

/**
 * The core of every proxy here. What each method does is settled when the proxy is made, so that a
 * fault shows then and not at some later call.
 */
public final class Proxies {
  private static final Set<Signature> OF_OBJECT =
      Set.of(
          new Signature("equals", List.of(Object.class)),
          new Signature("hashCode", List.of()),
          new Signature("toString", List.of()));
  private static final Object[] NO_ARGUMENTS = {};
  private static final int RECENT_SLOTS = 32;
  private static final ClassCache<List<Method>> METHODS = new ClassCache<>(Proxies::listMethods);

  private Proxies() {}

  /** What one method of a proxy does. */
  public interface Action {
    /** Answers one call on the proxy. */
    @Nullable Object run(Object proxy, @Nullable Object[] arguments) throws Throwable;
  }

  private static final class Handler implements InvocationHandler {
    final Map<Method, Action> actions = new HashMap<>();
    final Object subject;

    /** A proxy passes the same objects each time, and to compare two methods is slow. */
    private final @Nullable Recent[] recent = new Recent[RECENT_SLOTS];

    private record Recent(Method method, Action action) {}

    Handler(Object subject) {
      this.subject = subject;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public @Nullable Object invoke(
        Object proxy, Method method, @Nullable Object @Nullable [] arguments) throws Throwable {
      int slot = System.identityHashCode(method) & (RECENT_SLOTS - 1);
      Recent known = recent[slot];
      if (known == null || known.method != method) {
        known = new Recent(method, requireNonNull(actions.get(method)));
        recent[slot] = known;
      }
      return known.action.run(proxy, arguments == null ? NO_ARGUMENTS : arguments);
    }
  }

  /** Returns {@code type} if a proxy can implement it, and else says why not. */
  public static <T> Class<T> requireInterface(Class<T> type) {
    if (!canImplement(requireNonNull(type, "type"))) {
      throw new IllegalArgumentException(
          type.getName() + (type.isInterface() ? " is sealed" : " is not an interface"));
    }
    return type;
  }

  /** Tells whether the type is an interface that is not sealed. */
  public static boolean canImplement(Class<?> type) {
    return type.isInterface() && !type.isSealed();
  }

  /** Returns the methods that need an action: the interface's own and three of {@code Object}. */
  public static List<Method> methods(Class<?> type) {
    return METHODS.get(type);
  }

  private static List<Method> listMethods(Class<?> type) {
    // A proxy passes Object's declaration even where the interface repeats it.
    return Stream.concat(
            Arrays.stream(type.getMethods()).filter(method -> !isOfObject(method)),
            Arrays.stream(Object.class.getMethods()).filter(Proxies::isOfObject))
        .filter(method -> !Modifier.isStatic(method.getModifiers()) && !method.isBridge())
        .sorted(Comparator.comparing(Method::getName).thenComparing(Method::toString))
        .toList();
  }

  /** Tells whether the method is {@code equals}, {@code hashCode} or {@code toString}. */
  public static boolean isOfObject(Method method) {
    return OF_OBJECT.contains(new Signature(method.getName(), List.of(method.getParameterTypes())));
  }

  /** Makes a proxy; {@link #subjectOf} gives back what it stands for. */
  public static <T> T create(Class<T> type, Object subject, Function<Method, Action> plan) {
    Handler handler = new Handler(subject);
    methods(type).forEach(method -> handler.actions.put(method, plan.apply(method)));
    for (Method method : type.getMethods()) {
      if (method.isBridge()) {
        handler.actions.put(method, defaultBody(method)); // It calls the method that it stands for.
      }
    }
    return type.cast(
        Proxy.newProxyInstance(type.getClassLoader(), ProxyPlacement.interfacesFor(type), handler));
  }

  static @Nullable Object subjectOf(@Nullable Object object) {
    return object instanceof Proxy
            && Proxy.isProxyClass(object.getClass())
            && Proxy.getInvocationHandler(object) instanceof Handler handler
        ? handler.subject
        : null;
  }

  /** Returns one of Object's methods for a proxy that is equal only to itself. */
  @SuppressWarnings("ReferenceEquality") // Identity is the point.
  public static Action byIdentity(Method method, Supplier<String> description) {
    return switch (method.getName()) {
      case "equals" -> (proxy, arguments) -> proxy == arguments[0];
      case "hashCode" -> (proxy, arguments) -> System.identityHashCode(proxy);
      default -> (proxy, arguments) -> description.get();
    };
  }

  /** Calls {@code method} on {@code target}, and lets its exceptions through as they are. */
  public static Action calling(Method method, Object target) {
    Method invocable = Access.invocable(method, target.getClass());
    return (proxy, arguments) -> {
      try {
        return invocable.invoke(target, arguments);
      } catch (InvocationTargetException e) {
        throw requireNonNull(e.getCause());
      }
    };
  }

  /**
   * Calls a method of an interface that {@code target} implements. A default method that the target
   * merely inherits runs on the proxy, so that the calls which it makes come through the proxy too.
   */
  public static Action forwarding(Method method, Object target) {
    boolean inherited =
        method.isDefault()
            && Access.call(
                    () -> target.getClass().getMethod(method.getName(), method.getParameterTypes()))
                .equals(method);
    return inherited ? defaultBody(method) : calling(method, target);
  }

  /** Runs the body of a default method with the proxy as {@code this}. */
  public static Action defaultBody(Method method) {
    Class<?> owner = method.getDeclaringClass();
    if (Access.isPublic(owner)) {
      return (proxy, arguments) -> InvocationHandler.invokeDefault(proxy, method, arguments);
    }
    // invokeDefault refuses an interface that this class cannot see.
    MethodHandles.Lookup lookup = Access.lookupIn(owner).orElseThrow(() -> Access.closed(owner));
    MethodHandle body =
        Access.call(() -> lookup.unreflectSpecial(method, owner))
            .asFixedArity()
            .asSpreader(Object[].class, method.getParameterCount())
            .asType(MethodType.methodType(Object.class, Object.class, Object[].class));
    return (proxy, arguments) -> (Object) body.invokeExact(proxy, arguments);
  }
}
