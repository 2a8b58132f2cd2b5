package org.cookbook4j.debugging.doctest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jdk.jshell.execution.RemoteExecutionControl;
import jdk.jshell.execution.Util;
import jdk.jshell.spi.ExecutionControl;

/**
 * The process in which snippets run. It is JShell's own remote agent, started without a debugger:
 * that is quicker, and owning the process lets us kill a snippet that no interrupt would stop.
 */
final class SnippetJvm implements Closeable {
  private static final int POLL_MILLIS = 100;
  private static final int EXIT_GRACE_SECONDS = 5;

  /** A transcript must read the same on every machine. */
  private static final List<String> DEFAULT_OPTIONS =
      List.of(
          "-Dfile.encoding=UTF-8",
          "-Dstdout.encoding=UTF-8",
          "-Duser.language=en",
          "-Duser.country=US",
          "-Duser.timezone=UTC",
          "-XX:TieredStopAtLevel=1");

  private final Settings settings;
  private final CapturedOutput printed = new CapturedOutput();
  private final Path nativeOut = Files.createTempFile("doctest", ".out");
  private final Path nativeErr = Files.createTempFile("doctest", ".err");
  private final Thread killOnExit = new Thread(this::kill);
  private final Process process;
  private final Socket socket;
  private long nativeBytesSeen;
  private volatile boolean timedOut;

  SnippetJvm(Settings settings) throws IOException {
    this.settings = settings;
    try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      process = launch(listener.getLocalPort());
      socket = accept(listener);
    } catch (IOException e) {
      deleteLogs();
      throw e;
    }
    Runtime.getRuntime().addShutdownHook(killOnExit);
  }

  private Process launch(int port) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(DEFAULT_OPTIONS);
    command.addAll(settings.jvmOptions());
    command.addAll(List.of(RemoteExecutionControl.class.getName(), Integer.toString(port)));
    ProcessBuilder builder = new ProcessBuilder(command);
    // A class path can be longer than a command line.
    builder.environment().put("CLASSPATH", settings.classPath());
    return builder.redirectOutput(nativeOut.toFile()).redirectError(nativeErr.toFile()).start();
  }

  private Socket accept(ServerSocket listener) throws IOException {
    listener.setSoTimeout(POLL_MILLIS);
    while (true) {
      try {
        Socket accepted = listener.accept();
        accepted.setTcpNoDelay(true);
        return accepted;
      } catch (SocketTimeoutException notYet) {
        if (!process.isAlive()) {
          String complaint = new String(Files.readAllBytes(nativeErr), UTF_8) + drainOutput();
          throw new IOException(
              "the JVM for the examples did not start: " + complaint.strip(), notYet);
        }
      }
    }
  }

  ExecutionControl connect() throws IOException {
    return Util.remoteInputOutput(
        socket.getInputStream(),
        socket.getOutputStream(),
        Map.of("out", printed, "err", OutputStream.nullOutputStream()),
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

  /** Says why the connection broke. */
  String causeOfDeath() {
    if (timedOut) {
      return "timed out after " + settings.timeout().toMillis() + " ms";
    }
    return awaitExit()
        ? "ended the JVM with status " + process.exitValue()
        : "broke its connection to JShell";
  }

  private void timeOut() {
    timedOut = true;
    kill();
  }

  private void kill() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }

  private boolean awaitExit() {
    try {
      return process.waitFor(EXIT_GRACE_SECONDS, SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  @Override
  public void close() throws IOException {
    // Asking first lets the examples' shutdown hooks delete their temporary files.
    process.descendants().forEach(ProcessHandle::destroy);
    process.destroy();
    socket.close();
    if (!awaitExit()) {
      kill();
    }
    deleteLogs();
    Runtime.getRuntime().removeShutdownHook(killOnExit);
  }

  private void deleteLogs() throws IOException {
    Files.deleteIfExists(nativeOut);
    Files.deleteIfExists(nativeErr);
  }
}
