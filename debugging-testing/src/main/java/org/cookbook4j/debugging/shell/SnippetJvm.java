package org.cookbook4j.debugging.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jdk.jshell.execution.RemoteExecutionControl;
import jdk.jshell.execution.Util;
import jdk.jshell.spi.ExecutionControl;
import org.cookbook4j.debugging.launch.Child;
import org.cookbook4j.debugging.launch.Jvms;
import org.jspecify.annotations.Nullable;

/**
 * The process in which snippets run. It is JShell's own remote agent, started without a debugger:
 * that is quicker, and owning the process lets us kill a snippet that no interrupt would stop.
 */
final class SnippetJvm implements Closeable {
  private static final int POLL_MILLIS = 100;

  /** A transcript must read the same on every machine. */
  private static final List<String> DEFAULT_OPTIONS =
      List.of(
          "-Dfile.encoding=UTF-8",
          "-Dstdout.encoding=UTF-8",
          "-Duser.language=en",
          "-Duser.country=US",
          "-Duser.timezone=UTC",
          "-ea",
          "-XX:TieredStopAtLevel=1");

  private final Settings settings;
  private final CapturedOutput onScreen = new CapturedOutput(null);
  private final CapturedOutput printed = new CapturedOutput(onScreen);
  private final Path nativeOut = Files.createTempFile("doctest", ".out");
  private final Path nativeErr = Files.createTempFile("doctest", ".err");
  private final Child child;
  private final Socket socket;
  private long nativeBytesSeen;
  private @Nullable Duration timedOutAfter;

  SnippetJvm(Settings settings) throws IOException {
    this.settings = settings;
    try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      child = launch(listener.getLocalPort());
      socket = accept(listener);
    } catch (IOException e) {
      deleteLogs();
      throw e;
    }
  }

  private Child launch(int port) throws IOException {
    List<String> command = new ArrayList<>(List.of(Jvms.java()));
    command.addAll(DEFAULT_OPTIONS);
    command.addAll(settings.jvmOptions());
    command.addAll(List.of(RemoteExecutionControl.class.getName(), Integer.toString(port)));
    ProcessBuilder builder = new ProcessBuilder(command);
    // A class path can be longer than a command line.
    builder.environment().put("CLASSPATH", settings.classPath());
    return new Child(builder.redirectOutput(nativeOut.toFile()).redirectError(nativeErr.toFile()));
  }

  private Socket accept(ServerSocket listener) throws IOException {
    listener.setSoTimeout(POLL_MILLIS);
    while (true) {
      try {
        Socket accepted = listener.accept();
        accepted.setTcpNoDelay(true);
        return accepted;
      } catch (SocketTimeoutException notYet) {
        if (!child.process().isAlive()) {
          String complaint = new String(Files.readAllBytes(nativeErr), UTF_8) + drainOutput();
          throw new IOException(
              "the JVM for the examples did not start: " + complaint.strip(), notYet);
        }
      }
    }
  }

  ExecutionControl connect() throws IOException {
    try {
      return TimedControl.within(TimedControl.LONGEST_SETUP, this::timeOut, this::openPipe);
    } catch (ExecutionControl.ExecutionControlException e) {
      throw new IOException("the JVM for the examples " + causeOfDeath(), e);
    }
  }

  private ExecutionControl openPipe() throws IOException {
    return Util.remoteInputOutput(
        socket.getInputStream(),
        socket.getOutputStream(),
        Map.of("out", printed, "err", onScreen),
        Map.of(),
        (in, out) -> new TimedControl(out, in, settings.timeout(), this::timeOut));
  }

  /** Returns the new output of {@code System.out}, then that written straight to the descriptor. */
  String drainOutput() throws IOException {
    try (InputStream in = Files.newInputStream(nativeOut)) {
      long size = Files.size(nativeOut);
      in.skipNBytes(nativeBytesSeen);
      printed.write(
          in.readNBytes((int) Math.min(size - nativeBytesSeen, CapturedOutput.LIMIT + 1L)));
      nativeBytesSeen = size;
    }
    return printed.drain();
  }

  /** Returns what a terminal would have shown since the last call: standard error too. */
  String drainScreen() {
    return onScreen.drain();
  }

  /** Says why the connection broke. */
  String causeOfDeath() {
    if (timedOutAfter != null) {
      return "timed out after " + timedOutAfter.toMillis() + " ms";
    }
    return Jvms.awaitExit(child.process())
        ? "ended the JVM with status " + child.process().exitValue()
        : "broke its connection to JShell";
  }

  /** A JVM that has exited without closing the pipe is reported by its status. */
  private void timeOut(Duration limit) {
    if (child.process().isAlive()) {
      timedOutAfter = limit;
      Jvms.kill(child.process());
    }
  }

  @Override
  public void close() throws IOException {
    socket.close();
    child.close();
    deleteLogs();
  }

  /** On Windows a process can hold its files for a moment after it has ended. */
  private void deleteLogs() {
    for (Path log : List.of(nativeOut, nativeErr)) {
      if (!log.toFile().delete()) {
        log.toFile().deleteOnExit();
      }
    }
  }
}
