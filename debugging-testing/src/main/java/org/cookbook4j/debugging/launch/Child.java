package org.cookbook4j.debugging.launch;

import java.io.IOException;

/** A process that outlives neither its {@code try} block nor this JVM. */
public final class Child implements AutoCloseable {
  private final Process process;
  private final Thread killOnExit;

  /** Starts {@code command}. */
  public Child(ProcessBuilder command) throws IOException {
    Process started = command.start();
    process = started;
    killOnExit = new Thread(() -> Jvms.stop(started));
    Runtime.getRuntime().addShutdownHook(killOnExit);
  }

  /** Returns the running process. */
  public Process process() {
    return process;
  }

  @Override
  public void close() {
    Jvms.stop(process);
    try {
      Runtime.getRuntime().removeShutdownHook(killOnExit);
    } catch (IllegalStateException ignored) {
      // This JVM is exiting, and the hook has nothing left to do.
    }
  }
}
