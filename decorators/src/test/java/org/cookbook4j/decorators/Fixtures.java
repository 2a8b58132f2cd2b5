package org.cookbook4j.decorators;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import javax.tools.ToolProvider;

/** Compiles real classes, and runs tasks side by side. */
final class Fixtures {
  static final boolean HAS_VIRTUAL_THREADS = Runtime.version().feature() >= 21;

  private Fixtures() {}

  static Thread newThread(boolean virtual, Runnable task) {
    try {
      Thread thread =
          virtual
              ? (Thread)
                  Class.forName("java.lang.Thread$Builder")
                      .getMethod("unstarted", Runnable.class)
                      .invoke(Thread.class.getMethod("ofVirtual").invoke(null), task)
              : new Thread(task);
      thread.setDaemon(true);
      return thread;
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  /** Makes a thread of the calling one's kind. */
  static Thread newThread(Runnable task) {
    return newThread(
        Thread.currentThread().getClass().getSimpleName().equals("VirtualThread"), task);
  }

  static <T> FutureTask<T> started(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    newThread(task).start();
    return task;
  }

  /** Returns the folder of class files. Sources are given by file name, without the extension. */
  static Path compile(Path folder, Map<String, String> sources, String... options)
      throws IOException {
    Path classes = Files.createDirectories(folder.resolve("classes"));
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
    arguments.addAll(
        options.length > 0
            ? List.of(options)
            : List.of("-cp", home(Call.class) + File.pathSeparator + home(Fixtures.class)));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      arguments.add(
          Files.writeString(folder.resolve(source.getKey() + ".java"), source.getValue())
              .toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    return classes;
  }

  static Path home(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  static <T> List<T> inParallel(int threads, Callable<T> task) throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(threads, Fixtures::newThread);
    CyclicBarrier start = new CyclicBarrier(threads);
    Callable<T> together =
        () -> {
          start.await();
          return task.call();
        };
    try {
      List<T> results = new ArrayList<>();
      for (Future<T> future : pool.invokeAll(Collections.nCopies(threads, together))) {
        results.add(future.get());
      }
      return results;
    } finally {
      pool.shutdownNow();
    }
  }

  static Interceptor noting(List<String> log, String name) {
    Interceptor noting =
        call -> {
          log.add(name);
          return call.proceed();
        };
    return noting.named(name);
  }

  /** Starts a task in a thread, and returns when that waits for something or has ended. */
  static <T> FutureTask<T> startedUntilIdle(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = newThread(task);
    thread.start();
    while (thread.getState() == Thread.State.RUNNABLE
        || thread.getState() == Thread.State.BLOCKED) {
      Thread.yield();
    }
    return task;
  }
}
