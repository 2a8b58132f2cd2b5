package org.cookbook4j.debugging.frozen;

import java.util.ArrayList;
import java.util.List;

/** Shows how two texts differ, by their longest common subsequence of lines. */
public final class LineDiff {
  private static final int CONTEXT = 2;
  private static final int LARGEST_TABLE = 4_000_000;

  private LineDiff() {}

  /**
   * Marks lines only in {@code before} with a minus, and those only in {@code after} with a plus.
   */
  public static String between(String before, String after) {
    List<String> old = List.of(before.split("\n", -1));
    List<String> now = List.of(after.split("\n", -1));
    int shorter = Math.min(old.size(), now.size());
    int head = 0;
    while (head < shorter && old.get(head).equals(now.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && old.get(old.size() - 1 - tail).equals(now.get(now.size() - 1 - tail))) {
      tail++;
    }
    List<String> out = new ArrayList<>();
    old.subList(Math.max(0, head - CONTEXT), head).forEach(line -> out.add("  " + line));
    compare(old.subList(head, old.size() - tail), now.subList(head, now.size() - tail), out);
    old.stream().skip(old.size() - tail).limit(CONTEXT).forEach(line -> out.add("  " + line));
    return String.join("\n", out);
  }

  private static void compare(List<String> old, List<String> now, List<String> out) {
    if ((long) old.size() * now.size() > LARGEST_TABLE) {
      old.forEach(line -> out.add("- " + line));
      now.forEach(line -> out.add("+ " + line));
      return;
    }
    int[][] common = new int[old.size() + 1][now.size() + 1];
    for (int i = old.size() - 1; i >= 0; i--) {
      for (int j = now.size() - 1; j >= 0; j--) {
        common[i][j] =
            old.get(i).equals(now.get(j))
                ? common[i + 1][j + 1] + 1
                : Math.max(common[i + 1][j], common[i][j + 1]);
      }
    }
    int i = 0;
    int j = 0;
    while (i < old.size() || j < now.size()) {
      if (i < old.size() && j < now.size() && old.get(i).equals(now.get(j))) {
        out.add("  " + old.get(i++));
        j++;
      } else if (j == now.size() || (i < old.size() && common[i + 1][j] >= common[i][j + 1])) {
        out.add("- " + old.get(i++));
      } else {
        out.add("+ " + now.get(j++));
      }
    }
  }
}
