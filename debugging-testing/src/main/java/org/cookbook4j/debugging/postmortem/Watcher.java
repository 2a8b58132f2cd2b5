package org.cookbook4j.debugging.postmortem;

import com.sun.jdi.IncompatibleThreadStateException;
import com.sun.jdi.Location;
import com.sun.jdi.ObjectCollectedException;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.ThreadReference;
import com.sun.jdi.VMDisconnectedException;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.event.ExceptionEvent;
import com.sun.jdi.request.EventRequest;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.cookbook4j.debugging.postmortem.Throws.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * Follows a program's exceptions, and holds each thread that dies of one until it has been
 * reported.
 */
final class Watcher {
  /**
   * Recording a throw takes about a millisecond, which a program that throws in a loop would feel.
   */
  private static final int CAUGHT_BUDGET = 2_000;

  private final VirtualMachine vm;
  private final Debugger debugger;
  private final Throws recent = new Throws();
  private final Set<ThreadReference> dying = ConcurrentHashMap.newKeySet();
  private final List<Future<?>> reports = new ArrayList<>();
  private int caught;

  Watcher(VirtualMachine vm, Debugger debugger) {
    this.vm = vm;
    this.debugger = debugger;
  }

  /** Returns when the program has ended. */
  void watch() throws IOException, InterruptedException {
    // A report calls into the program, whose events must go on being answered meanwhile.
    ExecutorService reporter = Executors.newSingleThreadExecutor(Watcher::daemon);
    try {
      subscribe();
      while (true) {
        handle(vm.eventQueue().remove(), reporter);
      }
    } catch (VMDisconnectedException ended) {
      for (Future<?> report : reports) {
        rethrow(report);
      }
    } finally {
      reporter.shutdownNow();
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "post-mortem report");
    thread.setDaemon(true);
    return thread;
  }

  private static void rethrow(Future<?> report) throws IOException, InterruptedException {
    try {
      report.get();
    } catch (ExecutionException e) {
      if (!(e.getCause() instanceof VMDisconnectedException)) {
        throw new IOException("could not report an uncaught exception: " + e.getCause(), e);
      }
    }
  }

  /**
   * JDI's own idea of "uncaught" is a guess made at the throw; the JVM's call to the handler is a
   * fact.
   */
  private void subscribe() {
    var requests = vm.eventRequestManager();
    Location dispatch =
        vm.classesByName("java.lang.Thread")
            .get(0)
            .methodsByName("dispatchUncaughtException")
            .get(0)
            .location();
    for (EventRequest request :
        List.of(
            requests.createExceptionRequest(null, true, false),
            requests.createExceptionRequest(null, false, true),
            requests.createBreakpointRequest(dispatch))) {
      request.setSuspendPolicy(EventRequest.SUSPEND_EVENT_THREAD);
      request.enable();
    }
  }

  private void handle(EventSet events, ExecutorService reporter) {
    try {
      for (Event event : events) {
        if (event instanceof ExceptionEvent thrown && !dying.contains(thrown.thread())) {
          recent.record(thrown.thread(), thrown.exception());
          if (thrown.catchLocation() != null && ++caught >= CAUGHT_BUDGET) {
            thrown.request().disable();
          }
        } else if (event instanceof BreakpointEvent death && dying.add(death.thread())) {
          List<Snapshot> chain =
              recent.takeChain(
                  (ObjectReference) death.thread().frame(0).getArgumentValues().get(0));
          reports.add(reporter.submit(() -> report(death.thread(), chain, events)));
          return;
        }
      }
    } catch (IncompatibleThreadStateException | ObjectCollectedException ignored) {
      // The thread has moved on, so there is nothing of it to record.
    }
    events.resume();
  }

  private @Nullable Void report(ThreadReference thread, List<Snapshot> chain, EventSet events)
      throws IOException, InterruptedException {
    Invoker invoker = new Invoker(thread, chain.get(0).exception());
    Report report = new Report(new Values(invoker), debugger.sources(), debugger.out());
    try {
      report.print(thread.name(), chain);
      List<Frame> frames = Report.ownFrames(chain);
      BufferedReader commands = debugger.commands();
      if (commands != null && !frames.isEmpty()) {
        new Prompt(frames, report).run(commands);
      }
      chain.forEach(Snapshot::unpin);
    } finally {
      if (invoker.isStuck()) {
        debugger.out().append("Ending the program, which is stuck in a toString().\n").flush();
        vm.exit(1);
      }
      dying.remove(thread);
      events.resume();
    }
    return null;
  }
}
