package org.cookbook4j.debugging.doctest;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What a Java file says of the names in it.
 *
 * @param className the full name of the class that the file is named after
 * @param imports each as it stands after the keyword
 */
public record FileHeader(String packageName, String className, List<String> imports) {
  /** What holds in Markdown. */
  public static final FileHeader NONE = new FileHeader("", "", List.of());

  private static final Pattern PACKAGE =
      Pattern.compile("(?m)^\\uFEFF?[ \\t]*+package\\s+([\\p{L}\\p{N}_.$]+)\\s*;");
  private static final Pattern IMPORT =
      Pattern.compile(
          "(?m)(?:^|(?<=;))[ \\t]*+import\\s+((?:static\\s+)?[\\p{L}\\p{N}_.$]+\\*?)\\s*;");

  /** Reads the header of a Java file. */
  public static FileHeader of(Path file, String text) {
    String code = text.replaceAll("(?m)^[ \\t]*+(\\*|//).*", "");
    String home = PACKAGE.matcher(code).results().findFirst().map(own -> own.group(1)).orElse("");
    String name = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.java$", "");
    return new FileHeader(
        home,
        home.isEmpty() ? name : home + "." + name,
        IMPORT.matcher(code).results().map(found -> found.group(1)).toList());
  }
}
