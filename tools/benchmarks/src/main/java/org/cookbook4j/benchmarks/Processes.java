package org.cookbook4j.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/** Starts the programs of the workloads that are timed as fresh processes. */
final class Processes {
  private Processes() {}

  static ProcessBuilder java(Class<?> main, String... arguments) {
    return javaOn(System.getProperty("java.class.path"), main, arguments);
  }

  /** Gives the program only the jars that it uses, since each other one would slow its start. */
  static ProcessBuilder javaAlone(Class<?> main, String library, String... arguments) {
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> entry.contains(library) || entry.contains("benchmarks"))
            .collect(Collectors.joining(File.pathSeparator));
    return javaOn(classPath, main, arguments);
  }

  private static ProcessBuilder javaOn(String classPath, Class<?> main, String... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return command(List.of(java, "-cp", classPath, main.getName()), arguments);
  }

  /** The benchmarks run from the project's root. */
  static ProcessBuilder cookbook(String... arguments) {
    return command(List.of("./cookbook"), arguments);
  }

  private static ProcessBuilder command(List<String> program, String... arguments) {
    List<String> words = new ArrayList<>(program);
    words.addAll(List.of(arguments));
    return new ProcessBuilder(words);
  }

  /** Runs the command to its end, and returns a checksum of its output. */
  static long checksumOf(ProcessBuilder command) throws IOException, InterruptedException {
    CRC32 checksum = new CRC32();
    run(command, new CheckedOutputStream(OutputStream.nullOutputStream(), checksum));
    return checksum.getValue();
  }

  static String outputOf(ProcessBuilder command) throws IOException, InterruptedException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    run(command, out);
    return out.toString(UTF_8);
  }

  private static void run(ProcessBuilder command, OutputStream out)
      throws IOException, InterruptedException {
    Process process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    process.getInputStream().transferTo(out);
    if (process.waitFor() != 0) {
      throw new IOException("failed: " + command.command());
    }
  }
}
