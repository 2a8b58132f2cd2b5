package org.cookbook4j.debugging.frozen;

import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Names types briefly without confusing two of them. While a text is built it holds full names
 * between two NULs, which no escaped text has. At the end they are shortened, and listed once.
 */
final class TypeNames {
  private static final Pattern MARKED = Pattern.compile("\0([^\0]*+)\0");

  /** No two public classes of these packages share a name. */
  private static final Pattern FAMILIAR =
      Pattern.compile(
          "java\\.(lang|util|util\\.(regex|concurrent|concurrent\\.atomic)|time|math|io|nio|nio\\.(file|charset)|net)\\.[A-Z]\\w*");

  private TypeNames() {}

  /** A local or anonymous class has a number in its name, which any edit of its file may change. */
  static String of(Class<?> type) {
    if (type.isArray()) {
      return of(type.getComponentType()) + "[]";
    } else if (type.isAnonymousClass()) {
      return of(type.getInterfaces().length > 0 ? type.getInterfaces()[0] : type.getSuperclass());
    }
    String name = type.getName().replaceAll("\\$\\d*", ".");
    return type.isPrimitive() ? name : "\0" + name + "\0";
  }

  static int shownLength(String text) {
    return MARKED.matcher(text).replaceAll(name -> quoted(simple(name.group(1)))).length();
  }

  /** Shortens each name that no other in the text shares. */
  static String shortened(String text) {
    Map<String, Long> uses =
        namesIn(text).stream()
            .collect(Collectors.groupingBy(TypeNames::simple, Collectors.counting()));
    return MARKED
        .matcher(text)
        .replaceAll(
            name -> {
              String simple = simple(name.group(1));
              return quoted(uses.getOrDefault(simple, 0L) == 1 ? simple : name.group(1));
            });
  }

  /** Also adds a line with the full name of each type that a reader could mistake. */
  static String shortenedAndListed(String text) {
    return namesIn(text).stream()
        .filter(name -> !FAMILIAR.matcher(name).matches())
        .map(name -> "\nwith " + name)
        .collect(Collectors.joining("", shortened(text), ""));
  }

  private static Set<String> namesIn(String text) {
    return MARKED
        .matcher(text)
        .results()
        .map(name -> name.group(1))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static String simple(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  private static String quoted(String replacement) {
    return Matcher.quoteReplacement(replacement);
  }
}
