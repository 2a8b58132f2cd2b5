package org.cookbook4j.debugging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import jdk.jshell.execution.RemoteExecutionControl;
import org.cookbook4j.debugging.DoctestReport.Failure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Puts a relay between JShell and the examples' JVM that never says that the JVM has gone. */
class DoctestPipeTest {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  @TempDir Path folder;
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();

  /** Starts in the place of JShell's agent, tells the relay JShell's port, and runs the agent. */
  static class Detour {
    public static void main(String[] arguments) throws Exception {
      try (Socket relay = new Socket(LOOPBACK, Integer.parseInt(arguments[0]))) {
        new DataOutputStream(relay.getOutputStream()).writeInt(Integer.parseInt(arguments[2]));
      }
      RemoteExecutionControl.main(new String[] {arguments[0]});
    }
  }

  @Test
  @Timeout(value = 80, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void theTimeoutEndsTheWaitThoughThePipeStaysOpen() throws IOException {
    Path page =
        Files.writeString(
            folder.resolve("page.md"),
            "```\njshell> Thread.currentThread().join()\njshell> System.exit(3)\njshell> 1\n1\n```");
    try (ServerSocket relay = new ServerSocket(0, 0, LOOPBACK)) {
      inBackground(() -> serve(relay));
      DoctestReport report =
          Doctest.standard()
              .withJvmOptions(Detour.class.getName(), "" + relay.getLocalPort())
              .withTimeout(Duration.ofSeconds(3))
              .run(page);
      assertThat(report.failures())
          .extracting(Failure::actual)
          .containsExactly("(timed out after 3000 ms)", "(ended the JVM with status 3)");
    } finally {
      for (Socket socket : sockets) {
        socket.close();
      }
    }
  }

  private Void serve(ServerSocket relay) throws IOException {
    while (true) {
      Socket told = relay.accept();
      Socket jshell = new Socket(LOOPBACK, new DataInputStream(told.getInputStream()).readInt());
      Socket agent = relay.accept();
      sockets.addAll(List.of(told, jshell, agent));
      inBackground(() -> agent.getInputStream().transferTo(jshell.getOutputStream()));
      inBackground(() -> jshell.getInputStream().transferTo(agent.getOutputStream()));
    }
  }

  private static void inBackground(Callable<?> work) {
    Thread thread = new Thread(new FutureTask<>(work));
    thread.setDaemon(true);
    thread.start();
  }
}
