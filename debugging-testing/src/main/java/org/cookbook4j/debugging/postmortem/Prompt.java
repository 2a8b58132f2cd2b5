package org.cookbook4j.debugging.postmortem;

import static java.util.Objects.requireNonNullElse;

import com.sun.jdi.ArrayReference;
import com.sun.jdi.Field;
import com.sun.jdi.ObjectCollectedException;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.Value;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lets a person walk the frames of a dead stack and look at its values. */
final class Prompt {
  private static final String HELP =
      "commands: where, up, down, locals, print NAME (with .field and [index]), quit";
  private static final Pattern STEP = Pattern.compile("\\.?([\\p{L}\\p{N}_$]+)|\\[(\\d{1,9})]");

  private final List<Frame> frames;
  private final Report report;
  private final PrintWriter out;
  private int current;

  Prompt(List<Frame> frames, Report report) {
    this.frames = frames;
    this.report = report;
    this.out = report.out();
  }

  void run(BufferedReader in) throws IOException, InterruptedException {
    out.println(HELP);
    report.printPlace("at ", frames.get(current));
    String line;
    do {
      out.append("(debug) ").flush();
      line = in.readLine();
    } while (line != null && obey(line.strip()));
  }

  private boolean obey(String line) throws InterruptedException {
    String[] words = line.split("\\s+", 2);
    switch (words[0]) {
      case "quit", "q", "exit" -> {
        return false;
      }
      case "where", "w", "bt" ->
          IntStream.range(0, frames.size())
              .forEach(i -> out.println((i == current ? "> " : "  ") + frames.get(i)));
      case "up", "u" -> move(1, "already at the outermost frame");
      case "down", "d" -> move(-1, "already at the innermost frame");
      case "locals", "l" -> report.printVariables(frames.get(current));
      case "print", "p" -> out.println(words.length < 2 ? HELP : evaluate(words[1]));
      case "" -> {}
      default -> out.println(HELP);
    }
    return true;
  }

  private void move(int step, String atTheEnd) {
    if (current + step < 0 || current + step >= frames.size()) {
      out.println(atTheEnd);
    } else {
      current += step;
      report.printPlace("at ", frames.get(current));
    }
  }

  private String evaluate(String path) throws InterruptedException {
    try {
      Matcher step = STEP.matcher(path);
      Value value = null;
      for (int position = 0; position < path.length(); position = step.end()) {
        if (!step.region(position, path.length()).lookingAt()
            || (position == 0 && step.group(1) == null)) {
          throw new IllegalArgumentException(
              "print takes a name with .field and [index] steps, and calls no methods");
        }
        value = position == 0 ? variable(step.group(1)) : follow(value, step);
      }
      return report.values().describe(value);
    } catch (IllegalArgumentException | ObjectCollectedException e) {
      return requireNonNullElse(e.getMessage(), "<collected>");
    }
  }

  private @Nullable Value variable(String name) {
    Frame frame = frames.get(current);
    if (frame.variables().containsKey(name)) {
      return frame.variables().get(name);
    }
    ReferenceType type = frame.location().declaringType();
    Field field = type.fieldByName(name);
    if (field != null && field.isStatic()) {
      return type.getValue(field);
    }
    if (field != null && frame.variables().get("this") instanceof ObjectReference self) {
      return self.getValue(field);
    }
    throw new IllegalArgumentException(
        "no variable " + name + " here; there are " + frame.variables().keySet());
  }

  private static @Nullable Value follow(@Nullable Value value, MatchResult step) {
    if (value instanceof ArrayReference array) {
      if ("length".equals(step.group(1))) {
        return array.virtualMachine().mirrorOf(array.length());
      }
      if (step.group(2) != null && Integer.parseInt(step.group(2)) < array.length()) {
        return array.getValue(Integer.parseInt(step.group(2)));
      }
    } else if (value instanceof ObjectReference object && step.group(1) != null) {
      Field field = object.referenceType().fieldByName(step.group(1));
      if (field != null) {
        return object.getValue(field);
      }
    }
    throw new IllegalArgumentException(
        (value == null ? "null" : "this " + value.type().name()) + " has no " + step.group());
  }
}
