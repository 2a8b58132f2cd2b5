package org.cookbook4j.debugging.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * JShell 17's imports; later versions import more, which would make examples less portable. Each
 * import costs a compilation, and most sessions need one or two, so each waits until code names one
 * of its classes.
 */
final class DefaultImports {
  private static final Pattern CLASS_NAME = Pattern.compile("\\b[A-Z]\\w*");

  private final List<String> waiting =
      new ArrayList<>(
          List.of(
              "java.io",
              "java.math",
              "java.net",
              "java.nio.file",
              "java.util",
              "java.util.concurrent",
              "java.util.function",
              "java.util.prefs",
              "java.util.regex",
              "java.util.stream"));

  /** Returns the packages that {@code code} is the first to need. */
  List<String> takeFor(String code) {
    List<String> names =
        CLASS_NAME.matcher(code).results().map(MatchResult::group).distinct().toList();
    List<String> needed =
        waiting.stream()
            .filter(from -> names.stream().anyMatch(name -> exists(from + "." + name)))
            .toList();
    waiting.removeAll(needed);
    return needed;
  }

  private static boolean exists(String className) {
    return ClassLoader.getPlatformClassLoader().getResource(className.replace('.', '/') + ".class")
        != null;
  }
}
