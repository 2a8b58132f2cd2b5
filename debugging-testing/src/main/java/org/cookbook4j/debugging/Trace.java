package org.cookbook4j.debugging;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.cookbook4j.common.Messages;
import org.cookbook4j.debugging.launch.Jvms;
import org.cookbook4j.debugging.source.CallSite;
import org.cookbook4j.debugging.source.Callers;
import org.cookbook4j.debugging.source.Sources;
import org.jspecify.annotations.Nullable;

/**
 * Prints a value with the place and source text of its expression, and passes it on.
 *
 * <pre>{@code
 * jshell> Trace.to(System.out::println).value(6 * 7) + 1
 * ...: 42
 * 43
 * }</pre>
 *
 * <p>A line reads {@code Cart.java:12 total: price * count = 42}. Where the source cannot be found,
 * the expression is left out. Instances are immutable.
 */
public final class Trace {
  private static final Trace OFF = new Trace(null, new Sources(List.of()));
  private static final Trace STANDARD =
      DebugFlags.standard().isOn("trace") ? to(line -> System.err.println(line)) : OFF;

  private final @Nullable Consumer<String> printer;
  private final Sources sources;

  private Trace(@Nullable Consumer<String> printer, Sources sources) {
    this.printer = printer;
    this.sources = sources;
  }

  /**
   * Returns a trace to standard error if the {@linkplain DebugFlags flag} {@code trace} was on at
   * start-up, and else one that is silent.
   */
  public static Trace standard() {
    return STANDARD;
  }

  /** Returns a trace that is always on, and gives each line to {@code printer}. */
  public static Trace to(Consumer<String> printer) {
    return new Trace(requireNonNull(printer, "printer"), Sources.near(Jvms.currentClassPath()));
  }

  /** Returns a copy that looks for source files in these folders, instead of the usual places. */
  public Trace withSourcePath(List<Path> roots) {
    return new Trace(printer, new Sources(List.copyOf(roots)));
  }

  /** Prints {@code value} if this trace is on, and returns it. */
  public <T extends @Nullable Object> T value(T value) {
    if (printer != null) {
      StackTraceElement caller = Callers.of(Trace.class);
      List<String> lines = sources.lines(caller.getClassName(), caller.getFileName());
      int line = caller.getLineNumber();
      String expression =
          line < 1 || line > lines.size()
              ? ""
              : CallSite.argument(lines.subList(line - 1, lines.size()), "value") + " = ";
      printer.accept(
          Messages.visible(
              requireNonNullElse(caller.getFileName(), caller.getClassName())
                  + ":"
                  + line
                  + " "
                  + caller.getMethodName()
                  + ": "
                  + expression
                  + describe(value)));
    }
    return value;
  }

  /** Looking at a value must not change what the program does. */
  private static String describe(@Nullable Object value) {
    try {
      String inBrackets = Arrays.deepToString(new Object[] {value});
      return value instanceof CharSequence
          ? "\"" + value + "\""
          : inBrackets.substring(1, inBrackets.length() - 1);
    } catch (RuntimeException | StackOverflowError e) {
      return "<toString() threw " + e.getClass().getName() + ">";
    }
  }
}
