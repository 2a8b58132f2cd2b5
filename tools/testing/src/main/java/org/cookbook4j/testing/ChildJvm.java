package org.cookbook4j.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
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

  /**
   * Runs any command to its end, and reads what it printed as UTF-8. It also waits for the end of
   * the output: under Wine a console host inherits the process's files and working folder, outlives
   * it for a moment, and until then keeps them from being deleted.
   */
  public static Result run(ProcessBuilder command) throws IOException, InterruptedException {
    Process process = command.redirectOutput(Redirect.PIPE).redirectError(Redirect.PIPE).start();
    try {
      Future<String> out = reading(process.getInputStream());
      Future<String> err = reading(process.getErrorStream());
      process.getOutputStream().close();
      return new Result(awaited(process.onExit()).exitValue(), awaited(out), awaited(err));
    } catch (TimeoutException e) {
      throw new AssertionError("still running: " + command.command(), e);
    } catch (ExecutionException e) {
      throw new AssertionError("cannot read the output of " + command.command(), e);
    } finally {
      process.destroyForcibly();
    }
  }

  private static <T> T awaited(Future<T> result)
      throws ExecutionException, InterruptedException, TimeoutException {
    return result.get(HANG_MINUTES, TimeUnit.MINUTES);
  }

  private static Future<String> reading(InputStream in) {
    // Unbuffered, readAllBytes asks for the position, which a pipe may refuse to tell.
    var text =
        new FutureTask<>(() -> new String(new BufferedInputStream(in).readAllBytes(), UTF_8));
    Thread reader = new Thread(text, "child's output");
    reader.setDaemon(true);
    reader.start();
    return text;
  }

  public record Result(int status, String out, String err) {}
}
