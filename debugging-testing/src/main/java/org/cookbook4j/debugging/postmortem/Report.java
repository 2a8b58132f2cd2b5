package org.cookbook4j.debugging.postmortem;

import com.sun.jdi.Location;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cookbook4j.common.Messages;
import org.cookbook4j.debugging.postmortem.Throws.Snapshot;
import org.cookbook4j.debugging.source.Sources;

/** Prints an exception chain's frames with their source lines and variables. */
record Report(Values values, Sources sources, PrintWriter out) {
  /** Recursion repeats one line many times, and the first few tell the story. */
  private static final int MOST_REPEATS = 3;

  /** Returns the program's own frames from the innermost out, the root cause's first. */
  static List<Frame> ownFrames(List<Snapshot> chain) {
    List<Snapshot> rootFirst = new ArrayList<>(chain);
    Collections.reverse(rootFirst);
    return rootFirst.stream()
        .flatMap(snapshot -> snapshot.frames().stream())
        .filter(frame -> !Frame.isJdk(frame.location()))
        .toList();
  }

  void print(String threadName, List<Snapshot> chain) throws InterruptedException {
    String lead = "Uncaught in thread " + Messages.quote(threadName) + ": ";
    for (Snapshot snapshot : chain) {
      out.println(lead + values.describe(snapshot.exception()));
      printFrames(snapshot);
      lead = "Caused by: ";
    }
    out.println();
    out.flush();
  }

  private void printFrames(Snapshot snapshot) throws InterruptedException {
    Map<Location, Integer> seen = new HashMap<>();
    int omitted = snapshot.omitted();
    for (Frame frame : snapshot.frames()) {
      if (seen.merge(frame.location(), 1, Integer::sum) > MOST_REPEATS) {
        omitted++;
      } else if (!frame.location().declaringType().name().contains("$$Lambda")) {
        printPlace("  at ", frame);
        printVariables(frame);
      }
    }
    if (snapshot.frames().isEmpty()) {
      out.println("  (its frames were not recorded)");
    } else if (omitted > 0) {
      out.println("  ... " + omitted + " more frames");
    }
  }

  void printPlace(String lead, Frame frame) {
    out.println(lead + frame);
    frame.source(sources).ifPresent(line -> out.println("      > " + Messages.visible(line)));
  }

  void printVariables(Frame frame) throws InterruptedException {
    for (var variable : frame.variables().entrySet()) {
      out.println("      " + variable.getKey() + " = " + values.describe(variable.getValue()));
    }
    if (!frame.named()) {
      out.println("      (compiled without -g, so local variables are not available)");
    }
  }
}
