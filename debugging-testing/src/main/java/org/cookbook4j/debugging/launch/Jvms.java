package org.cookbook4j.debugging.launch;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cookbook4j.common.Messages;

/** The pieces of a child JVM's command line. */
public final class Jvms {
  private static final int EXIT_GRACE_SECONDS = 5;

  private Jvms() {}

  /** Returns the {@code java} command of the running JDK. */
  public static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /** Returns this JVM's class path and module path as one class path. */
  public static String currentClassPath() {
    return join(
        Stream.of("java.class.path", "jdk.module.path")
            .map(property -> System.getProperty(property, "")));
  }

  /** Joins entries, and refuses a missing one, which {@code java} would pass over in silence. */
  public static String classPath(List<Path> entries) {
    for (Path entry : requireNonNull(entries, "entries")) {
      if (!Files.exists(entry)) {
        throw new IllegalArgumentException("class path entry does not exist: " + entry);
      }
    }
    return join(entries.stream().map(Path::toString));
  }

  /** Returns {@code classPath} followed by wherever this library was loaded from. */
  public static String withThisLibrary(String classPath) {
    return join(
        Stream.concat(
            Stream.of(classPath),
            Stream.of(Jvms.class, Messages.class).map(type -> location(type).toString())));
  }

  /** Returns the jar or folder that a class was loaded from. */
  public static Path location(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException("cannot tell where " + type + " was loaded from", e);
    }
  }

  private static String join(Stream<String> entries) {
    return entries
        .filter(entry -> !entry.isEmpty())
        .distinct()
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** Ends a process and all that it started. */
  public static void kill(Process process) {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }

  /** Asks first, so that the process's own shutdown hooks can delete its temporary files. */
  static void stop(Process process) {
    process.descendants().forEach(ProcessHandle::destroy);
    process.destroy();
    if (!awaitExit(process)) {
      kill(process);
    }
  }

  /** Waits a few seconds for a process that should be ending, and tells whether it has. */
  public static boolean awaitExit(Process process) {
    try {
      return process.waitFor(EXIT_GRACE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
