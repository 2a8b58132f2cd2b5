package org.cookbook4j.decorators.run;

import org.jspecify.annotations.Nullable;

/**
 * Interrupts a thread whose time is up while it is in a method, and takes that interrupt back
 * afterwards. An interrupt closes the socket of a virtual thread, so work on a database can hold it
 * off.
 */
public final class Alarm {
  private final Thread thread = Thread.currentThread();

  /** Nested limits share the thread's one interrupt flag, so the outermost keeps their state. */
  private final Alarm outermost;

  private volatile boolean armed = true;
  private volatile boolean timeIsUp;
  private boolean rang;
  private int ringing;
  private boolean interruptedByOthers = thread.isInterrupted();
  private @Nullable Runnable instead;

  /** Makes an alarm for the calling thread. */
  public Alarm(Scope scope) {
    Alarm outer = ofThisThread(scope);
    outermost = outer == null ? this : outer;
  }

  /** Returns the alarm that speaks for all that may interrupt the calling thread, if any may. */
  public static @Nullable Alarm ofThisThread(Scope scope) {
    for (Alarm alarm : scope.all(Alarm.class)) {
      if (alarm.armed && alarm.thread.equals(Thread.currentThread())) {
        return alarm.outermost;
      }
    }
    return null;
  }

  /** Whether a call in the scope has run out of time, in any thread. */
  public static boolean isTimeUpIn(Scope scope) {
    return scope.all(Alarm.class).stream().anyMatch(alarm -> alarm.timeIsUp);
  }

  /** Says that the time is up, and the call is not over. */
  public void ring() {
    synchronized (outermost) {
      timeIsUp = true;
      if (armed) {
        rang = true;
        if (outermost.ringing++ == 0) {
          outermost.interruptedByOthers |= thread.isInterrupted();
        }
        (outermost.instead == null ? (Runnable) thread::interrupt : outermost.instead).run();
      }
    }
  }

  /** Says that the thread has left the method, and returns whether it was too late. */
  public boolean disarm() {
    synchronized (outermost) {
      armed = false;
      if (rang && (--outermost.ringing > 0 || outermost.interruptedByOthers)) {
        thread.interrupt();
      } else if (rang) {
        Thread.interrupted();
      }
      return rang;
    }
  }

  /** Until {@link #letGo}, runs a quick task in place of the interrupt. */
  public synchronized void holdOff(Runnable task) {
    instead = task;
  }

  /** Gives the interrupt that was held off, if the time is up. */
  public synchronized void letGo() {
    instead = null;
    interruptIfRinging();
  }

  /** Gives that interrupt at once. */
  public synchronized void interruptIfRinging() {
    if (ringing > 0) {
      thread.interrupt();
    }
  }
}
