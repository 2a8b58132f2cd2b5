package org.cookbook4j.shortcuts.copying;

import java.io.Serializable;
import java.lang.reflect.Proxy;
import java.util.Comparator;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.cookbook4j.common.objects.ClassCache;
import org.cookbook4j.common.objects.Classes;
import org.cookbook4j.common.objects.Kind;
import org.cookbook4j.common.objects.LazyLoading;

/** Chooses the plan for each class, once. */
public final class Plans {
  /** The plans that apply when there is no hook. */
  public static final Plans STANDARD = new Plans(Plans::choose);

  private final ClassCache<Plan> cache;

  private Plans(Function<Class<?>, Plan> chooser) {
    cache = new ClassCache<>(chooser);
  }

  /** Returns these plans, except that {@code hook} copies the instances of {@code hooked}. */
  public Plans withHook(Class<?> hooked, UnaryOperator<Object> hook) {
    Plan plan = Plan.hooked(hook);
    return new Plans(
        type -> hooked.isAssignableFrom(type) && !Classes.isScalar(type) ? plan : of(type));
  }

  Plan of(Class<?> type) {
    return cache.get(type);
  }

  private static Plan choose(Class<?> type) {
    try {
      if (Kind.of(type) == Kind.CONSTANT || type == SerialPlan.Image.class) {
        return Plan.SHARE;
      } else if (type.isArray()) {
        return ArrayPlan.of(type);
      } else if (Proxy.isProxyClass(type)) {
        return BuiltPlan.PROXY;
      } else if (LazyLoading.isLazy(type)) {
        return LazyPlan.INSTANCE;
      }
      return Classes.isJdk(type) ? forJdkClass(type) : forUserClass(type);
    } catch (Refusal refusal) {
      return Plan.refuse(String.valueOf(refusal.getMessage()));
    } catch (ReflectiveOperationException unexpected) {
      return Plan.refuse(unexpected.toString());
    }
  }

  private static Plan forJdkClass(Class<?> type) throws ReflectiveOperationException {
    Plan known = JdkValues.planFor(type);
    if (known == null) {
      known = JdkContainers.planFor(type, type);
    }
    if (known == null) {
      known = HolderPlan.planFor(type, type);
    }
    if (known == null) {
      known = BuiltPlan.forJdkClass(type);
    }
    if (known != null) {
      return known;
    } else if (type == ForkJoinPool.class) {
      return Plan.whole(Plans::commonPool);
    } else if (!Classes.hasState(type)) {
      return Plan.SHARE;
    } else if (Serializable.class.isAssignableFrom(type)) {
      return type.isHidden() ? new JdkLambdaPlan(type) : SerialPlan.INSTANCE;
    }
    Plan snapshot = JdkContainers.planForView(type);
    if (snapshot == null) {
      throw new Refusal(
          "the JDK hides its state; share it or give its type a hook (see Copier.sharing or withHook)");
    }
    snapshot.copiesAView = Kind.of(type).isContainer();
    return snapshot;
  }

  @SuppressWarnings("ReferenceEquality") // Only the one pool of the whole JVM is a constant.
  private static Object commonPool(Object pool) {
    if (pool != ForkJoinPool.commonPool()) {
      throw new Refusal(
          "it owns threads; share it or give its type a hook (see Copier.sharing or withHook)");
    }
    return pool;
  }

  private static Plan forUserClass(Class<?> type) throws ReflectiveOperationException {
    if (Comparator.class.isAssignableFrom(type) && !Classes.hasState(type)) {
      return Plan.SHARE;
    } else if (Members.mayHaveAny(type)
        && Serializable.class.isAssignableFrom(type)
        && Reflection.INSPECTOR.closedClass(type) != null) {
      // Users cannot open a library's module, but its containers say in public how to be rebuilt.
      return SerialPlan.INSTANCE;
    }
    Plan plan = type.isRecord() || type.isHidden() ? new ConstructorPlan(type) : byFields(type);
    plan.constants = DeclaredConstants.of(type);
    plan.resolver = Resolver.of(type);
    plan.keepsOwnTable =
        plan instanceof ObjectPlan && (Lookups.mayHash(type) || Members.mayBeHashedBy(type));
    return plan;
  }

  private static Plan byFields(Class<?> type) throws ReflectiveOperationException {
    Class<?> base = Classes.jdkAncestor(type);
    Fields fields = new Fields(type);
    if (!Classes.hasState(base)) {
      return new ObjectPlan(type, fields);
    }
    Plan inherited = JdkContainers.planFor(type, base);
    if (inherited == null) {
      inherited = HolderPlan.planFor(type, base);
    }
    if (inherited == null && !Serializable.class.isAssignableFrom(base)) {
      throw new Refusal(
          "the JDK hides the state of "
              + base.getName()
              + "; share it or give its type a hook (see Copier.sharing or withHook)");
    }
    return new SubclassPlan(inherited == null ? SerialPlan.INSTANCE : inherited, fields);
  }
}
