package org.cookbook4j.timemoney.schedule;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The threads that are running one scheduler's job: its own, and those that time limits start.
 * Whoever waits for the job must not be one of them, nor be what one of them waits for.
 */
public final class Crew {
  private static final ThreadLocal<@Nullable Crew> CURRENT = new ThreadLocal<>();

  private final Set<Thread> threads = ConcurrentHashMap.newKeySet();

  /** Ends a thread's time in a crew. */
  public interface Membership extends AutoCloseable {
    @Override
    void close();
  }

  /** Returns work that, on whichever thread it runs, belongs to the caller's crew. */
  public static Runnable sharing(Runnable work) {
    Crew crew = CURRENT.get();
    if (crew == null) {
      return work;
    }
    return () -> {
      Membership membership = crew.join();
      try (membership) {
        work.run();
      }
    };
  }

  /** Adds the calling thread. */
  public Membership join() {
    Crew outer = CURRENT.get();
    boolean added = threads.add(Thread.currentThread());
    CURRENT.set(this);
    return () -> {
      CURRENT.set(outer);
      if (added) {
        threads.remove(Thread.currentThread());
      }
    };
  }

  /**
   * Tells whether waiting for the job would never end: the caller is part of it, or the job is in
   * {@code System.exit}, which waits for the shutdown hooks.
   */
  public boolean waitsForCaller() {
    return threads.contains(Thread.currentThread())
        || threads.stream()
            .flatMap(thread -> Stream.of(thread.getStackTrace()))
            .anyMatch(
                frame ->
                    frame.getClassName().equals("java.lang.Runtime")
                        && frame.getMethodName().equals("exit"));
  }
}
