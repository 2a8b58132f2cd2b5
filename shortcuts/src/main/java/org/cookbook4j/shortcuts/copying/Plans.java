package org.cookbook4j.shortcuts.copying;

import java.io.Serializable;
import java.lang.reflect.Proxy;
import java.util.Comparator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Chooses the plan for each class, once. */
public final class Plans {
  /** The plans that apply when there is no hook. */
  public static final Plans STANDARD = new Plans(Plans::choose);

  private final ClassValue<Plan> cache;

  private Plans(Function<Class<?>, Plan> chooser) {
    cache =
        new ClassValue<>() {
          @Override
          protected Plan computeValue(Class<?> type) {
            return chooser.apply(type);
          }
        };
  }

  /** Returns these plans, except that {@code hook} copies the instances of {@code hooked}. */
  public Plans withHook(Class<?> hooked, UnaryOperator<Object> hook) {
    Plan plan = Plan.hooked(hook);
    return new Plans(
        type -> hooked.isAssignableFrom(type) && !JdkValues.isScalar(type) ? plan : of(type));
  }

  Plan of(Class<?> type) {
    return cache.get(type);
  }

  private static Plan choose(Class<?> type) {
    try {
      if (JdkValues.isScalar(type) || type == SerialPlan.Image.class) {
        return Plan.SHARE;
      } else if (type.isArray()) {
        return ArrayPlan.of(type);
      } else if (Proxy.isProxyClass(type)) {
        return BuiltPlan.PROXY;
      }
      return Reflection.isJdk(type) ? forJdkClass(type) : forUserClass(type);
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
      known = BuiltPlan.forJdkClass(type);
    }
    if (known != null) {
      return known;
    } else if (!Reflection.hasState(type)) {
      return Plan.SHARE;
    } else if (Serializable.class.isAssignableFrom(type)) {
      return type.isHidden() ? new JdkLambdaPlan(type) : SerialPlan.INSTANCE;
    }
    Plan snapshot = JdkContainers.planForView(type);
    if (snapshot == null) {
      throw new Refusal("the JDK hides its state; share it or give its type a hook");
    }
    return snapshot;
  }

  private static Plan forUserClass(Class<?> type) throws ReflectiveOperationException {
    if (type.isRecord() || type.isHidden()) {
      return new ConstructorPlan(type);
    } else if (Comparator.class.isAssignableFrom(type) && !Reflection.hasState(type)) {
      return Plan.SHARE;
    }
    Class<?> base = Reflection.jdkAncestor(type);
    Fields fields = new Fields(type);
    if (!Reflection.hasState(base)) {
      return new ObjectPlan(type, fields);
    }
    Plan inherited = JdkContainers.planFor(type, base);
    if (inherited == null && !Serializable.class.isAssignableFrom(base)) {
      throw new Refusal(
          "the JDK hides the state of " + base.getName() + "; share it or give its type a hook");
    }
    return new SubclassPlan(inherited == null ? SerialPlan.INSTANCE : inherited, fields);
  }
}
