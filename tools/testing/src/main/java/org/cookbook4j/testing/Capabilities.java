package org.cookbook4j.testing;

import static java.util.Objects.requireNonNullElse;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;

/**
 * Tries what this machine can do. A test skips itself for a capability that is absent, and never
 * for the name of a system: Windows makes links for some users, and may have a shell.
 */
public final class Capabilities {
  private Capabilities() {}

  private interface Trial {
    boolean worksOn(Path file) throws IOException;
  }

  /** Tells whether a symbolic link can be made. Wine reports success, and makes none. */
  public static boolean hasSymbolicLinks() {
    return works(file -> Files.isSymbolicLink(Files.createSymbolicLink(file, Path.of("target"))));
  }

  /** Tells whether a file keeps the POSIX mode that it is given. */
  public static boolean hasPosixModes() {
    var mode = PosixFilePermissions.fromString("rwxr-----");
    return works(
        file -> {
          Files.setPosixFilePermissions(Files.createFile(file), mode);
          return Files.getPosixFilePermissions(file).equals(mode);
        });
  }

  public static void assumeSymbolicLinks() {
    assumeTrue(hasSymbolicLinks(), "symbolic links cannot be made");
  }

  public static void assumePosixModes() {
    assumeTrue(hasPosixModes(), "files have no POSIX modes");
  }

  /** Skips the test unless a program of this name is on the {@code PATH}. */
  public static void assumeProgram(String name) {
    assumeTrue(
        Stream.of(requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1))
            .flatMap(folder -> Stream.of(new File(folder, name), new File(folder, name + ".exe")))
            .anyMatch(file -> file.isFile() && file.canExecute()),
        name + " is missing");
  }

  /** Skips the test unless a command starts and succeeds. */
  public static void assumeSuccessOf(String... command) throws InterruptedException {
    String line = String.join(" ", command);
    try {
      assumeTrue(ChildJvm.run(new ProcessBuilder(command)).status() == 0, line + " fails");
    } catch (IOException cannotStart) {
      abort(command[0] + " is missing");
    }
  }

  private static boolean works(Trial trial) {
    try {
      Path folder = Files.createTempDirectory("probe");
      Path file = folder.resolve("file");
      try {
        return trial.worksOn(file);
      } catch (UnsupportedOperationException | FileSystemException absent) {
        return false;
      } finally {
        Files.deleteIfExists(file);
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
