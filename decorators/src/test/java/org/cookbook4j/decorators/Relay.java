package org.cookbook4j.decorators;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.concurrent.atomic.AtomicBoolean;

/** Stands between a driver and its server on loopback, and can lose one of the server's replies. */
final class Relay implements AutoCloseable {
  final String url;
  private final ServerSocket door = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final AtomicBoolean losing = new AtomicBoolean();

  Relay(String serverUrl) throws IOException {
    int port = URI.create(serverUrl.substring("jdbc:".length())).getPort();
    url = serverUrl.replace(":" + port + "/", ":" + door.getLocalPort() + "/");
    Fixtures.started(
        () -> {
          while (true) {
            Socket client = door.accept();
            Socket server = new Socket(InetAddress.getLoopbackAddress(), port);
            Fixtures.started(() -> copy(client, server, new AtomicBoolean()));
            Fixtures.started(() -> copy(server, client, losing));
          }
        });
  }

  /** The next request is carried out, and then its connection breaks. */
  void loseNextReply() {
    losing.set(true);
  }

  private static Void copy(Socket from, Socket to, AtomicBoolean cut) throws IOException {
    try (from;
        to) {
      to.setTcpNoDelay(true);
      byte[] buffer = new byte[8192];
      for (int n; (n = from.getInputStream().read(buffer)) > 0 && !cut.getAndSet(false); ) {
        to.getOutputStream().write(buffer, 0, n);
      }
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    door.close();
  }
}
