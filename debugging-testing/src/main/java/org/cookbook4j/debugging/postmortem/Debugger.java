package org.cookbook4j.debugging.postmortem;

import static java.util.Objects.requireNonNull;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.IllegalConnectorArgumentsException;
import com.sun.jdi.connect.ListeningConnector;
import com.sun.jdi.connect.TransportTimeoutException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cookbook4j.debugging.launch.Child;
import org.cookbook4j.debugging.launch.Jvms;
import org.cookbook4j.debugging.source.Sources;
import org.jspecify.annotations.Nullable;

/**
 * Launches a program that connects back to this JVM over loopback.
 *
 * @param commands where the prompt reads from, or null for no prompt
 */
public record Debugger(Sources sources, PrintWriter out, @Nullable BufferedReader commands) {
  private static final String LOOPBACK = "127.0.0.1";
  private static final String POLL_MILLIS = "100";

  /**
   * Runs {@code java} with these arguments on this process's own streams, and returns its exit
   * status.
   */
  public int run(List<String> javaArguments) throws IOException, InterruptedException {
    ListeningConnector connector =
        Bootstrap.virtualMachineManager().listeningConnectors().stream()
            .filter(candidate -> candidate.name().equals("com.sun.jdi.SocketListen"))
            .findFirst()
            .orElseThrow(() -> new IOException("this JDK has no socket transport for debugging"));
    Map<String, Connector.Argument> arguments = connector.defaultArguments();
    Map.of("localAddress", LOOPBACK, "port", "0", "timeout", POLL_MILLIS)
        .forEach((name, value) -> requireNonNull(arguments.get(name)).setValue(value));
    try {
      String address = connector.startListening(arguments);
      List<String> command = new ArrayList<>(javaArguments);
      command.addAll(
          0,
          List.of(
              Jvms.java(),
              "-agentlib:jdwp=transport=dt_socket,suspend=y,address="
                  + LOOPBACK
                  + address.substring(address.lastIndexOf(':'))));
      try (Child child = new Child(new ProcessBuilder(command).inheritIO())) {
        VirtualMachine vm = accept(connector, arguments, child.process());
        if (vm != null) {
          new Watcher(vm, this).watch();
        }
        return child.process().waitFor();
      }
    } catch (IllegalConnectorArgumentsException e) {
      throw new IOException("cannot listen for the program: " + e.getMessage(), e);
    } finally {
      out.flush();
    }
  }

  /** Returns null if the JVM ended first, in which case it has said why. */
  private static @Nullable VirtualMachine accept(
      ListeningConnector connector, Map<String, Connector.Argument> arguments, Process process)
      throws IOException, IllegalConnectorArgumentsException {
    try {
      while (true) {
        try {
          return connector.accept(arguments);
        } catch (TransportTimeoutException notYet) {
          if (!process.isAlive()) {
            return null;
          }
        }
      }
    } finally {
      connector.stopListening(arguments);
    }
  }
}
