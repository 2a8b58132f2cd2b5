package org.cookbook4j.debugging;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cookbook4j.common.Messages;
import org.cookbook4j.debugging.launch.Jvms;
import org.cookbook4j.debugging.source.Sources;

/**
 * Prints a stack trace with its root cause first, its source lines, and library frames folded.
 *
 * <pre>{@code
 * jshell> var failure = new IllegalStateException("no report", new IOException("disk full"));
 * jshell> System.out.print(StackTraces.standard().format(failure))
 * java.io.IOException: disk full
 * ...
 * Wrapped in: java.lang.IllegalStateException: no report
 * ...
 * }</pre>
 *
 * <p>A throwable does not keep local variables; {@link PostMortem} shows those. Instances are
 * thread-safe. Each remembers the source lines that it has shown, so keep one to format many
 * traces, and make a new one to see a file that has changed.
 */
public final class StackTraces {
  /** Only a longer chain of causes is searched for a cycle. */
  private static final int LONGEST_USUAL_CHAIN = 64;

  private static final int DEEPEST_SUPPRESSION = 8;

  /** A bound on memory, at which the lines take about a megabyte. */
  private static final int MOST_KEPT_LINES = 4_096;

  private final Sources sources;
  private final List<String> folded;

  /** To look for a source file takes many times as long as all else, and failures recur. */
  private final Map<StackTraceElement, Optional<String>> lineOfFrame = new ConcurrentHashMap<>();

  private StackTraces(Sources sources, List<String> folded) {
    this.sources = sources;
    this.folded = folded;
  }

  /**
   * Returns a printer that folds the JDK, JUnit and Maven, and looks for sources near the class
   * path.
   */
  public static StackTraces standard() {
    return new StackTraces(
        Sources.near(Jvms.currentClassPath()),
        List.of("java", "javax", "jdk", "sun", "com.sun", "org.junit", "org.apache.maven"));
  }

  /** Returns a copy that looks for source files in these folders, instead of the usual places. */
  public StackTraces withSourcePath(List<Path> roots) {
    return new StackTraces(new Sources(List.copyOf(roots)), folded);
  }

  /** Returns a copy that also folds the frames of these packages and those below them. */
  public StackTraces folding(String... packages) {
    return new StackTraces(
        sources, Stream.concat(folded.stream(), List.of(packages).stream()).toList());
  }

  /** Returns the last of the causes, also when they form a loop. */
  public static Throwable rootCause(Throwable thrown) {
    Throwable link = requireNonNull(thrown, "thrown");
    for (int depth = 0; depth < LONGEST_USUAL_CHAIN; depth++) {
      Throwable cause = link.getCause();
      if (cause == null) {
        return link;
      }
      link = cause;
    }
    List<Throwable> chain = causes(thrown);
    return chain.get(chain.size() - 1);
  }

  static List<Throwable> causes(Throwable thrown) {
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>(4));
    List<Throwable> chain = new ArrayList<>();
    for (Throwable link = thrown; link != null && seen.add(link); link = link.getCause()) {
      chain.add(link);
    }
    return chain;
  }

  /**
   * Returns the trace as lines that each end in LF. Suppressed exceptions are indented below their
   * owner.
   */
  public String format(Throwable thrown) {
    Printer printer = new Printer();
    printer.chain(requireNonNull(thrown, "thrown"), "", 0);
    return Messages.visible(printer.out);
  }

  private Optional<String> libraryOf(StackTraceElement frame) {
    String type = frame.getClassName();
    for (String name : folded) {
      if (type.startsWith(name) && type.startsWith(".", name.length())) {
        return Optional.of(name);
      }
    }
    return Optional.empty();
  }

  private Optional<String> sourceOf(StackTraceElement frame) {
    if (lineOfFrame.size() >= MOST_KEPT_LINES) {
      lineOfFrame.clear();
    }
    return lineOfFrame.computeIfAbsent(
        frame, key -> sources.line(key.getClassName(), key.getFileName(), key.getLineNumber()));
  }

  private final class Printer {
    private final StringBuilder out = new StringBuilder();
    private final Set<Throwable> printed = Collections.newSetFromMap(new IdentityHashMap<>());

    void chain(Throwable thrown, String lead, int depth) {
      String margin = "    ".repeat(depth);
      List<Throwable> chain = causes(thrown);
      List<StackTraceElement> inner = List.of();
      for (int index = chain.size() - 1; index >= 0; index--) {
        Throwable link = chain.get(index);
        out.append(margin)
            .append(index == chain.size() - 1 ? lead : "Wrapped in: ")
            .append(link)
            .append('\n');
        if (printed.add(link) && depth < DEEPEST_SUPPRESSION) {
          List<StackTraceElement> frames = List.of(link.getStackTrace());
          frames(withoutCallersOf(inner, frames), margin);
          inner = frames;
          Stream.of(link.getSuppressed())
              .forEach(suppressed -> chain(suppressed, "Suppressed: ", depth + 1));
        }
      }
    }

    /** The callers that a wrapper shares with its cause have just been shown. */
    private List<StackTraceElement> withoutCallersOf(
        List<StackTraceElement> inner, List<StackTraceElement> frames) {
      int shared = 0;
      while (shared < Math.min(inner.size(), frames.size() - 1)
          && inner.get(inner.size() - 1 - shared).equals(frames.get(frames.size() - 1 - shared))) {
        shared++;
      }
      return frames.subList(0, frames.size() - shared);
    }

    private void frames(List<StackTraceElement> frames, String margin) {
      for (int start = 0; start < frames.size(); ) {
        StackTraceElement frame = frames.get(start);
        // The frame that threw says what went wrong, even when it is a library's.
        boolean folds = start > 0 && libraryOf(frame).isPresent();
        int end = start + 1;
        while (end < frames.size()
            && (folds ? libraryOf(frames.get(end)).isPresent() : frames.get(end).equals(frame))) {
          end++;
        }
        if (folds) {
          String libraries =
              frames.subList(start, end).stream()
                  .flatMap(each -> libraryOf(each).stream())
                  .distinct()
                  .collect(Collectors.joining(", "));
          out.append(margin)
              .append("  ... ")
              .append(end - start)
              .append(end - start == 1 ? " frame in " : " frames in ")
              .append(libraries)
              .append('\n');
        } else {
          frame(frame, end - start, margin);
        }
        start = end;
      }
    }

    private void frame(StackTraceElement frame, int times, String margin) {
      out.append(margin)
          .append("  at ")
          .append(frame)
          .append(times > 1 ? " (" + times + " times)\n" : "\n");
      sourceOf(frame)
          .ifPresent(line -> out.append(margin).append("      > ").append(line).append('\n'));
    }
  }
}
