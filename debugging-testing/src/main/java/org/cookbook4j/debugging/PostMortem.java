package org.cookbook4j.debugging;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cookbook4j.debugging.launch.Jvms;
import org.cookbook4j.debugging.postmortem.Debugger;
import org.cookbook4j.debugging.source.Sources;
import org.jspecify.annotations.Nullable;

/**
 * Runs a program under a debugger and, when a thread dies of an exception, shows each frame with
 * its source line and local variables.
 *
 * <p>The program shares this process's standard streams, and the debugger's connection is on
 * loopback. Frames are those of the first throw; objects are shown as they are after any {@code
 * finally} blocks. A {@code toString()} that throws, hangs for three seconds or is huge spoils only
 * its own line of the report.
 *
 * <p>Each throw takes about a millisecond to record. After 2,000 caught exceptions only uncaught
 * ones are recorded, so a later report may start at a rethrow. Instances are immutable.
 */
public final class PostMortem {
  private final String classPath;
  private final List<String> jvmOptions;
  private final Sources sources;
  private final @Nullable BufferedReader commands;

  private PostMortem(
      String classPath,
      List<String> jvmOptions,
      Sources sources,
      @Nullable BufferedReader commands) {
    this.classPath = classPath;
    this.jvmOptions = jvmOptions;
    this.sources = sources;
    this.commands = commands;
  }

  /**
   * Returns a launcher for programs in these jars and class folders, which looks for sources near
   * them.
   *
   * @throws IllegalArgumentException if an entry does not exist
   * @since 0.2.0
   */
  public static PostMortem onClassPath(List<Path> entries) {
    String classPath = Jvms.classPath(entries);
    return new PostMortem(classPath, List.of(), Sources.near(classPath), null);
  }

  /**
   * Does what {@link #onClassPath} does.
   *
   * @deprecated it reads as an option, but starts afresh and drops the options set before it
   */
  @Deprecated(since = "0.2.0")
  @SuppressWarnings("InlineMeSuggester") // The annotation would be a dependency.
  public static PostMortem withClassPath(List<Path> entries) {
    return onClassPath(entries);
  }

  /** Returns a copy that starts the program's JVM with these options. */
  public PostMortem withJvmOptions(String... options) {
    return new PostMortem(classPath, List.of(options), sources, commands);
  }

  /** Returns a copy that looks for source files in these folders, instead of the usual places. */
  public PostMortem withSourcePath(List<Path> roots) {
    return new PostMortem(classPath, jvmOptions, new Sources(List.copyOf(roots)), commands);
  }

  /**
   * Returns a copy that follows each report with a prompt: where, up, down, locals, print and quit.
   */
  public PostMortem withPrompt(Reader commands) {
    return new PostMortem(
        classPath, jvmOptions, sources, new BufferedReader(requireNonNull(commands, "commands")));
  }

  /**
   * Runs a main class to its end, and writes reports to {@code out}.
   *
   * @return the program's exit status
   */
  public int run(String mainClass, List<String> arguments, Writer out)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(jvmOptions);
    command.addAll(List.of("-cp", classPath, requireNonNull(mainClass, "mainClass")));
    command.addAll(requireNonNull(arguments, "arguments"));
    return new Debugger(sources, new PrintWriter(requireNonNull(out, "out")), commands)
        .run(command);
  }
}
