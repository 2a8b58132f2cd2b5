package org.cookbook4j.decorators.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.cookbook4j.decorators.Interceptor;
import org.cookbook4j.decorators.builtin.CallLog;
import org.cookbook4j.decorators.builtin.Locking;
import org.cookbook4j.decorators.builtin.LockingUntilCommit;
import org.cookbook4j.decorators.builtin.RetryLoop;
import org.cookbook4j.decorators.builtin.Timing;
import org.cookbook4j.decorators.reflect.Member;
import org.cookbook4j.decorators.run.Chains;
import org.cookbook4j.decorators.run.Policy;
import org.cookbook4j.decorators.run.Policy.Kind;
import org.jspecify.annotations.Nullable;

/** Puts the policies of one method in the order of {@link Kind}, however they were written. */
final class Nesting {
  private final Member member;
  private final Problems problems;
  private final List<Interceptor> chain = new ArrayList<>(2);

  private Nesting(Member member, Problems problems) {
    this.member = member;
    this.problems = problems;
  }

  /** Returns the chain to run. {@code target} is the wrapped object, if there is one. */
  static List<Interceptor> of(
      Member member, List<Interceptor> written, @Nullable Object target, Problems problems) {
    LateEndings.refuse(member, written, problems);
    if (written.size() == 1 && target == null) {
      return written;
    }
    Nesting nesting = new Nesting(member, problems);
    written.forEach(nesting::place);
    if (target != null) {
      nesting.fitAround(target);
    }
    nesting.finish();
    return nesting.chain;
  }

  /** A policy moves outwards, which leaves every other interceptor inside all that it was in. */
  private void place(Interceptor next) {
    int position = chain.size();
    if (next instanceof Policy policy) {
      for (int i = chain.size() - 1; i >= 0 && mayPass(policy, chain.get(i)); i--) {
        if (chain.get(i) instanceof Policy other && other.kind().compareTo(policy.kind()) > 0) {
          position = i;
        }
      }
      if (policy.kind() == Kind.FALLBACK) {
        refuseAround(
            chain.subList(0, position),
            policy,
            "put the fallback outside the interceptors between them");
      }
    }
    chain.add(position, next);
  }

  /** A policy that answers in the method's place must not get round a check, such as of rights. */
  private static boolean mayPass(Policy policy, Interceptor other) {
    return switch (policy.kind()) {
      case MEMOIZE -> other instanceof Policy;
      case FALLBACK ->
          other instanceof Policy || other instanceof CallLog || other instanceof Timing;
      default -> true;
    };
  }

  /** The policies of an object that is already decorated cannot move out of it. */
  private void fitAround(Object target) {
    Chains.forEachLink(
        target,
        (link, monitor) -> {
          if (link.interceptor() instanceof Policy inner
              && !Collections.disjoint(link.member().declarations(), member.declarations())) {
            refuseAround(chain, inner, "give both to one create or wrap");
            if (inner.kind() == Kind.SYNCHRONIZED && has(Kind.TRANSACTIONAL)) {
              place(new LockingUntilCommit(monitor));
            }
          }
        });
  }

  private void refuseAround(List<Interceptor> outside, Policy inner, String remedy) {
    for (Interceptor each : outside) {
      if (each instanceof Policy outer) {
        harmOf(outer, inner.kind())
            .ifPresent(
                harm ->
                    problems.add(
                        member
                            + " cannot have "
                            + outer.kind()
                            + " around "
                            + inner.kind()
                            + ", which would "
                            + harm
                            + "; "
                            + remedy));
      }
    }
  }

  private static Optional<String> harmOf(Policy outer, Kind inner) {
    boolean judgesResults = outer instanceof RetryLoop retry && retry.check() != null;
    return Optional.ofNullable(
        switch (inner) {
          case FALLBACK ->
              outer.kind() == Kind.MEMOIZE
                  ? "remember the fallback"
                  : outer.kind() == Kind.RETRY ? "never see a failure" : null;
          case MEMOIZE -> judgesResults ? "get the same unwanted result again" : null;
          case TRANSACTIONAL ->
              judgesResults || outer.kind() == Kind.TIMEOUT
                  ? "report committed work as failed"
                  : null;
          default -> null;
        });
  }

  /** Adapts the policies that depend on those inside them. */
  private void finish() {
    int innermost = chain.size() - 1;
    while (innermost >= 0 && !(chain.get(innermost) instanceof Policy)) {
      innermost--;
    }
    for (int i = 0; i < innermost; i++) {
      if (chain.get(i) instanceof RetryLoop retry && retry.check() != null) {
        chain.set(i, retry.withoutCheck());
        chain.add(innermost + 1, retry.check());
      } else if (chain.get(i) instanceof Locking && has(Kind.TRANSACTIONAL)) {
        chain.set(i, new LockingUntilCommit(null));
      }
    }
  }

  private boolean has(Kind kind) {
    return chain.stream().anyMatch(kind::describes);
  }
}
