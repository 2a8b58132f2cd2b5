package org.cookbook4j.decorators.future;

import java.lang.reflect.Method;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.cookbook4j.common.objects.ClassCache;
import org.cookbook4j.decorators.Call;
import org.cookbook4j.decorators.run.Frame;
import org.cookbook4j.decorators.run.Scope;
import org.jspecify.annotations.Nullable;

/** Tells when a call is over: when the method returns or throws, or when its future completes. */
public final class Futures {
  /** Long enough for a burst of tasks to share threads, and too short to pin a class loader. */
  private static final long IDLE_THREAD_MILLIS = 20;

  /** Not the common pool, which may be full of the very calls that are to be timed out. */
  private static final Executor THREADS =
      new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          IDLE_THREAD_MILLIS,
          TimeUnit.MILLISECONDS,
          new SynchronousQueue<>(),
          Futures::daemon);

  /** HotSpot searches a class's interfaces each time that an {@code instanceof} fails. */
  private static final ClassCache<Boolean> IS_STAGE =
      new ClassCache<>(CompletionStage.class::isAssignableFrom);

  private Futures() {}

  /** Whether a method of this return type says that it returns a future. */
  public static boolean isFuture(Class<?> type) {
    return CompletionStage.class.isAssignableFrom(type);
  }

  /** Whether the method of a call says that it returns a future. */
  public static boolean isDeclaredBy(Call call) {
    return isFuture(Frame.returnTypeOf(call));
  }

  /** Refuses a method whose future no {@link Promise} can stand in for. */
  public static void requireReplaceable(Method method) {
    if (isFuture(method.getReturnType())
        && !method.getReturnType().isAssignableFrom(Promise.class)) {
      throw new IllegalArgumentException(
          "it returns a "
              + method.getReturnType().getSimpleName()
              + ", which cannot be made here; declare CompletableFuture or CompletionStage");
    }
  }

  /** Returns the result as a future if it is one that a promise can stand in for, and else null. */
  public static @Nullable CompletionStage<?> in(Call call, @Nullable Object result) {
    Class<?> declared = Frame.returnTypeOf(call);
    if (declared == Object.class) {
      // Behind an erased type, the caller may expect any class of the future that it can name.
      return result instanceof CompletableFuture<?> future && hasNoNameOfItsOwn(future)
          ? future
          : null;
    }
    return result != null
            && IS_STAGE.get(result.getClass())
            && declared.isAssignableFrom(Promise.class)
        ? (CompletionStage<?>) result
        : null;
  }

  private static boolean hasNoNameOfItsOwn(CompletableFuture<?> future) {
    Class<?> type = future.getClass();
    Class<?> named = type.isAnonymousClass() ? type.getSuperclass() : type;
    return named == Promise.class
        || named.getName().startsWith("java.")
        || named.getName().startsWith("jdk.");
  }

  /** Runs work that is part of a call with a future, and gives any outcome of it as a future. */
  public static CompletionStage<?> outcomeOf(Scope.Work work) {
    try {
      Object result = work.run();
      return result instanceof CompletionStage<?> stage
          ? stage
          : CompletableFuture.completedFuture(result);
    } catch (Throwable failure) {
      return CompletableFuture.failedFuture(failure);
    }
  }

  /** Runs the rest of a call, and lets {@code ending} decide the outcome when the call is over. */
  public static @Nullable Object endWith(Call call, Scope.Work rest, Call.Ending ending)
      throws Throwable {
    Object result;
    try {
      result = rest.run();
    } catch (Throwable failure) {
      Object instead = ending.apply(null, failure);
      return isDeclaredBy(call) ? outcomeOf(() -> instead) : instead;
    }
    CompletionStage<?> stage = in(call, result);
    return stage == null ? ending.apply(result, null) : then(stage, ending);
  }

  /** Returns what {@code ending} makes of the stage's outcome. It may give a future in its turn. */
  @SuppressWarnings("ReferenceEquality") // A result that is passed on stays what it is.
  public static Promise then(CompletionStage<?> stage, Call.Ending ending) {
    Promise promise = new Promise();
    promise.await(
        stage,
        (result, failure) -> {
          try {
            Object outcome = ending.apply(result, failure);
            if (outcome != result && outcome instanceof CompletionStage<?> next) {
              promise.follow(next);
            } else {
              promise.complete(outcome);
            }
          } catch (Throwable thrown) {
            promise.completeExceptionally(thrown);
          }
        });
    return promise;
  }

  /** Proceeds, tells {@code watcher} the outcome when the call is over, and changes nothing. */
  public static @Nullable Object watch(
      Call call, BiConsumer<@Nullable Object, @Nullable Throwable> watcher) throws Throwable {
    Object result;
    try {
      result = call.proceed();
    } catch (Throwable failure) {
      watcher.accept(null, failure);
      throw failure;
    }
    if (result instanceof CompletionStage<?> stage) {
      onEnd(stage, watcher);
    } else {
      watcher.accept(result, null);
    }
    return result;
  }

  /** Gives {@code action} the stage's result, or its failure without the JDK's wrapper. */
  @SuppressWarnings("FutureReturnValueIgnored") // The stage that this makes has no other use.
  public static void onEnd(
      CompletionStage<?> stage, BiConsumer<@Nullable Object, @Nullable Throwable> action) {
    stage.whenComplete(
        (result, failure) ->
            action.accept(
                result,
                failure instanceof CompletionException && failure.getCause() != null
                    ? failure.getCause()
                    : failure));
  }

  /** Asks a stage to stop, and returns whether it has. */
  public static boolean cancel(CompletionStage<?> stage) {
    try {
      return stage instanceof Future<?> future && future.cancel(true);
    } catch (UnsupportedOperationException minimalStage) {
      return false;
    }
  }

  /** Runs a task in another thread, after a pause that holds no thread. */
  public static void runLater(long nanos, Runnable task) {
    CompletableFuture.delayedExecutor(nanos, TimeUnit.NANOSECONDS, THREADS).execute(task);
  }

  private static Thread daemon(Runnable task) {
    Thread thread =
        new Thread(null, task, "cookbook-decorators", 0, /* inheritThreadLocals= */ false);
    thread.setDaemon(true);
    return thread;
  }
}
