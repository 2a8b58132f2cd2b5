package org.cookbook4j.decorators.plan;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.cookbook4j.common.objects.ClassCache;
import org.cookbook4j.decorators.Interceptor;
import org.cookbook4j.decorators.reflect.Member;
import org.cookbook4j.decorators.reflect.Types;
import org.cookbook4j.decorators.run.Policy;
import org.cookbook4j.decorators.run.Policy.Kind;

/** Refuses the policies that need the end of a call which goes on in a way that is not followed. */
final class LateEndings {
  private static final String CONTINUATION = "kotlin.coroutines.Continuation";

  /** Results that stand for work which has yet to run, or to end. */
  private static final Set<String> LAZY_RESULTS =
      Set.of(
          "java.util.concurrent.Flow$Publisher",
          "org.reactivestreams.Publisher",
          "io.reactivex.rxjava3.core.CompletableSource",
          "io.reactivex.rxjava3.core.MaybeSource",
          "io.reactivex.rxjava3.core.ObservableSource",
          "io.reactivex.rxjava3.core.SingleSource",
          "io.smallrye.mutiny.Uni",
          "kotlinx.coroutines.Deferred",
          "kotlinx.coroutines.flow.Flow");

  /** Such a result is a value that can be remembered, and made under a monitor. */
  private static final Set<Kind> FIT_LAZY_RESULTS = EnumSet.of(Kind.MEMOIZE, Kind.SYNCHRONIZED);

  private static final ClassCache<Boolean> IS_LAZY = new ClassCache<>(LateEndings::isLazy);

  private LateEndings() {}

  static void refuse(Member member, List<Interceptor> chain, Problems problems) {
    if (!suspends(member) && !IS_LAZY.get(member.returnType())) {
      return;
    }
    for (Interceptor interceptor : chain) {
      if (interceptor instanceof Policy policy) {
        String start = policy.kind() + " on " + member + " cannot work: ";
        if (suspends(member)) {
          problems.add(
              start
                  + "a suspend function goes on after it returns; decorate a function that blocks, or that returns a CompletableFuture");
        } else if (!FIT_LAZY_RESULTS.contains(policy.kind())) {
          problems.add(
              start
                  + "its "
                  + member.returnType().getSimpleName()
                  + " ends after it returns; use that type's own operators, or return a CompletableFuture");
        }
      }
    }
  }

  private static boolean suspends(Member member) {
    List<Class<?>> types = member.parameterTypes();
    return member.returnType() == Object.class
        && !types.isEmpty()
        && types.get(types.size() - 1).getName().equals(CONTINUATION);
  }

  private static boolean isLazy(Class<?> result) {
    return Types.hierarchy(result).stream().map(Class::getName).anyMatch(LAZY_RESULTS::contains);
  }
}
