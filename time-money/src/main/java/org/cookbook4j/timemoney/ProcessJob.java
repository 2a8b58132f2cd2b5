package org.cookbook4j.timemoney;

import java.io.IOException;
import java.util.List;

/** Runs a program to its end. */
record ProcessJob(ProcessBuilder builder) implements Job {
  ProcessJob(ProcessBuilder builder) {
    ProcessBuilder copy =
        new ProcessBuilder(List.copyOf(builder.command()))
            .directory(builder.directory())
            .redirectInput(builder.redirectInput())
            .redirectOutput(unpiped(builder.redirectOutput()))
            .redirectError(unpiped(builder.redirectError()))
            .redirectErrorStream(builder.redirectErrorStream());
    copy.environment().keySet().retainAll(builder.environment().keySet());
    copy.environment().putAll(builder.environment());
    this.builder = copy;
  }

  private static ProcessBuilder.Redirect unpiped(ProcessBuilder.Redirect output) {
    return output.equals(ProcessBuilder.Redirect.PIPE) ? ProcessBuilder.Redirect.DISCARD : output;
  }

  @Override
  public void run() throws IOException, InterruptedException {
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      int status = process.waitFor();
      if (status != 0) {
        throw new CommandFailedException(builder.command().get(0), status);
      }
    } finally {
      if (process.isAlive()) {
        // Once the program is dead, its descendants can no longer be traced to it.
        List<ProcessHandle> descendants = process.descendants().toList();
        process.destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
      }
    }
  }
}
