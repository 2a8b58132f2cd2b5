package org.cookbook4j.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Comparator.reverseOrder;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A real database server, from Debian's package or the PATH. It starts at its first use, in a
 * temporary folder and on a free port of loopback, and stops with the JVM.
 */
@SuppressWarnings("ImmutableEnumChecker") // Each constant stands for one running server.
public enum DatabaseServer {
  POSTGRESQL("postgresql", "postgres", "database system is ready to accept connections") {
    @Override
    List<String> setUp(Path data) {
      return asOwner("initdb", "--no-sync -A trust -U postgres -E UTF8 --locale=C -D", data);
    }

    @Override
    List<String> serve(Path data, int port) {
      return asOwner(
          "postgres",
          "-F -h 127.0.0.1 -c unix_socket_directories= -c deadlock_timeout=100ms -p "
              + port
              + " -D",
          data);
    }

    @Override
    String address(String schema) {
      return "postgres?sslmode=disable&gssEncMode=disable&currentSchema=" + schema + "&";
    }

    /** PostgreSQL refuses to run as root. */
    private List<String> asOwner(String program, String options, Path data) {
      List<String> command = new ArrayList<>();
      if (System.getProperty("user.name").equals("root")) {
        command.addAll(List.of("setpriv", "--reuid=nobody", "--regid=nogroup", "--clear-groups"));
      }
      command.add(find(program));
      command.addAll(List.of(options.split(" ", -1)));
      command.add(data.toString());
      return command;
    }
  },

  MARIADB("mariadb", "root", "ready for connections") {
    @Override
    List<String> setUp(Path data) {
      return command("mariadb-install-db", data, "--auth-root-authentication-method=normal");
    }

    @Override
    List<String> serve(Path data, int port) {
      return command(
          "mariadbd",
          data,
          "--bind-address=127.0.0.1",
          "--port=" + port,
          "--socket=" + data.resolve("socket"),
          "--innodb-flush-log-at-trx-commit=0",
          "--innodb-rollback-on-timeout"); // The one way to lose a transaction outside class 40.
    }

    @Override
    String address(String schema) {
      return schema + "?allowMultiQueries=true&";
    }

    private List<String> command(String program, Path data, String... options) {
      String user = "--user=" + System.getProperty("user.name");
      return Stream.concat(
              Stream.of(find(program), "--no-defaults", "--datadir=" + data, user),
              Stream.of(options))
          .toList();
    }
  };

  private static final int STOP_SECONDS = 10;

  private final String scheme;
  private final String user;
  private final String readyLine;
  private int port;
  private int schemas;

  DatabaseServer(String scheme, String user, String readyLine) {
    this.scheme = scheme;
    this.user = user;
    this.readyLine = readyLine;
  }

  /**
   * Returns all servers under {@code -Ddatabases}, and otherwise none. A missing one is a failure.
   */
  public static List<DatabaseServer> wanted() {
    return Boolean.getBoolean("databases") ? List.of(values()) : List.of();
  }

  abstract List<String> setUp(Path data);

  abstract List<String> serve(Path data, int port);

  abstract String address(String schema);

  /** Makes an empty schema, and returns its JDBC URL. */
  public synchronized String newSchema() throws IOException, InterruptedException, SQLException {
    if (port == 0) {
      port = start();
    }
    String schema = "test" + ++schemas;
    try (Connection connection = DriverManager.getConnection(url(""));
        Statement statement = connection.createStatement()) {
      statement.execute("create schema " + schema);
    }
    return url(schema);
  }

  private String url(String schema) {
    return "jdbc:" + scheme + "://127.0.0.1:" + port + "/" + address(schema) + "user=" + user;
  }

  private int start() throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory(scheme);
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx-wx-wx"));
    Path data = folder.resolve("data");
    ChildJvm.Result made = ChildJvm.run(new ProcessBuilder(setUp(data)).directory(folder.toFile()));
    if (made.status() != 0) {
      throw new IOException("cannot set up " + this + ": " + made.out() + made.err());
    }
    int free;
    try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      free = probe.getLocalPort();
    }
    ProcessBuilder command = new ProcessBuilder(serve(data, free));
    Process server = command.directory(folder.toFile()).redirectErrorStream(true).start();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(server, folder)));
    awaitReady(server);
    return free;
  }

  private void awaitReady(Process server) throws IOException {
    BufferedReader log = server.inputReader(ISO_8859_1);
    StringBuilder seen = new StringBuilder();
    while (seen.indexOf(readyLine) < 0) {
      String line = log.readLine();
      if (line == null) {
        throw new IOException(this + " did not start:\n" + seen);
      }
      seen.append(line).append('\n');
    }
    Thread drain = new Thread(() -> discardOutput(server));
    drain.setDaemon(true);
    drain.start();
  }

  private static void discardOutput(Process server) {
    try {
      server.getInputStream().transferTo(OutputStream.nullOutputStream());
    } catch (IOException closed) {
      server.destroy();
    }
  }

  private static void stop(Process server, Path folder) {
    try {
      server.toHandle().destroy();
      if (!server.waitFor(STOP_SECONDS, TimeUnit.SECONDS)) {
        server.descendants().forEach(ProcessHandle::destroyForcibly);
        server.destroyForcibly().waitFor();
      }
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(reverseOrder()).map(Path::toFile).forEach(File::delete);
      }
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException("cannot clean up " + folder, e);
    }
  }

  /** Debian keeps the servers outside a user's PATH. */
  private static String find(String program) {
    File[] versions = new File("/usr/lib/postgresql").listFiles();
    return Stream.of(
            Stream.of(System.getenv("PATH").split(File.pathSeparator, -1)),
            Stream.of(versions == null ? new File[0] : versions)
                .sorted()
                .map(each -> each + "/bin"),
            Stream.of("/usr/sbin"))
        .flatMap(folders -> folders)
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    program + " is missing: install postgresql and mariadb-server"))
        .toString();
  }
}
