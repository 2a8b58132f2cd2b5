package org.cookbook4j.decorators.builtin;

import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cookbook4j.common.objects.Kind;
import org.cookbook4j.decorators.Call;
import org.cookbook4j.decorators.FallingBack;
import org.cookbook4j.decorators.future.Futures;
import org.cookbook4j.decorators.run.Attempt;
import org.cookbook4j.decorators.run.Commits;
import org.cookbook4j.decorators.run.Policy;
import org.cookbook4j.decorators.run.Scope;
import org.cookbook4j.decorators.transaction.Checkpoint;
import org.jspecify.annotations.Nullable;

/** Answers in place of a call that has failed. */
public record Recovering(
    Predicate<? super Throwable> handles, FallingBack.Handler handler, boolean evenAfterCommit)
    implements Policy {
  @Override
  public Kind kind() {
    return Kind.FALLBACK;
  }

  @Override
  public @Nullable Object intercept(Call call) throws Throwable {
    Scope scope = Scope.current();
    Checkpoint checkpoint = Checkpoint.of(scope);
    Commits commits = new Commits(call);
    try {
      return Futures.endWith(
          call,
          () -> scope.with(commits).run(call::proceed),
          (result, failure) -> {
            if (failure != null
                && !isRequestToStop(failure)
                && Failures.passes(failure, handles)
                && (evenAfterCommit || commits.allow("fallback", failure))
                && checkpoint.undo(call, failure)) {
              Object answer = recover(call, failure);
              scope.all(Attempt.class).forEach(Attempt::noteAnsweredInside);
              return answer;
            }
            checkpoint.release();
            if (failure != null) {
              throw failure;
            }
            return result;
          });
    } finally {
      checkpoint.leaveCallers(call);
    }
  }

  /** A retry that is interrupted in a pause adds the interrupt to its last failure. */
  private static boolean isRequestToStop(Throwable failure) {
    return failure instanceof InterruptedException
        || failure instanceof CancellationException
        || Stream.of(failure.getSuppressed()).anyMatch(InterruptedException.class::isInstance);
  }

  private @Nullable Object recover(Call call, Throwable failure) throws Throwable {
    try {
      return handler.recover(call, failure);
    } catch (Throwable second) {
      if (!second.equals(failure) && !failure.equals(second.getCause())) {
        second.addSuppressed(failure);
      }
      throw second;
    }
  }
}
