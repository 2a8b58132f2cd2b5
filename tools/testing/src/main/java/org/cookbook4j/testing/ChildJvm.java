package org.cookbook4j.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** A real second JVM, for tests of heap limits, kills, locks and absent libraries. */
public record ChildJvm(Class<?> mainClass, List<String> flags, List<String> classPath) {
  private static final int HANG_MINUTES = 5;

  /** Starts from the class path of the tests and no flags. */
  public static ChildJvm of(Class<?> mainClass) {
    String classPath = System.getProperty("java.class.path");
    return new ChildJvm(mainClass, List.of(), List.of(classPath.split(File.pathSeparator, -1)));
  }

  /** Returns the {@code java} command of the running JDK. */
  public static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /** Returns the flags that make another JVM add to this one's coverage, if that is measured. */
  public static List<String> coverageFlags() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(flag -> flag.startsWith("-javaagent:") && flag.contains("jacoco"))
        .toList();
  }

  public ChildJvm withFlags(String... jvmFlags) {
    return new ChildJvm(mainClass, List.of(jvmFlags), classPath);
  }

  /** Keeps the class path entries that pass {@code test}. */
  public ChildJvm keepingOnClassPath(Predicate<String> test) {
    return new ChildJvm(mainClass, flags, classPath.stream().filter(test).toList());
  }

  /** Returns the command, for a test that talks to the process or kills it. */
  public ProcessBuilder command(String... arguments) {
    List<String> command = new ArrayList<>(List.of(java()));
    command.addAll(coverageFlags());
    command.addAll(flags);
    command.addAll(List.of("-cp", String.join(File.pathSeparator, classPath), mainClass.getName()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command);
  }

  public Result run(String... arguments) throws IOException, InterruptedException {
    return run(command(arguments));
  }

  /** Runs any command to its end, and reads what it printed as UTF-8. */
  public static Result run(ProcessBuilder command) throws IOException, InterruptedException {
    Path out = Files.createTempFile("child", ".out");
    Path err = Files.createTempFile("child", ".err");
    Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      process.getOutputStream().close();
      if (!process.waitFor(HANG_MINUTES, TimeUnit.MINUTES)) {
        throw new AssertionError("still running: " + command.command());
      }
      return new Result(process.exitValue(), read(out), read(err));
    } finally {
      process.destroyForcibly();
      delete(out);
      delete(err);
    }
  }

  /** On Windows a process can hold its files for a moment after it has ended. */
  private static void delete(Path file) {
    if (!file.toFile().delete()) {
      file.toFile().deleteOnExit();
    }
  }

  private static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }

  public record Result(int status, String out, String err) {}
}
