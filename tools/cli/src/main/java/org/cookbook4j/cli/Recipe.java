package org.cookbook4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cookbook4j.files.Glob;
import org.cookbook4j.files.SearchPath;

/**
 * One section of a chapter's page.
 *
 * @param imports the statements that the page's examples rely on
 * @param body the section's Markdown, without its heading
 */
record Recipe(String chapter, List<String> imports, String title, String body) {
  private static final Pattern PYTHON_LINE =
      Pattern.compile("(?ms)^Python: ((?:`[^`]+`,\\s*)*`[^`]+`)\\.?\\s*(.*?)(?:\\n\\n|\\s*\\z)");
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");

  /** Returns the recipes of the pages that were packaged with this command. */
  static List<Recipe> all() throws IOException {
    List<Recipe> recipes = new ArrayList<>();
    for (URI page :
        SearchPath.classPath().findResources(Glob.of("recipes/*/README.md")).stream()
            .sorted()
            .toList()) {
      try (InputStream in = page.toURL().openStream()) {
        recipes.addAll(
            parse(
                page.toString().replaceFirst(".*/([^/]+)/README.md", "$1"),
                new String(in.readAllBytes(), UTF_8)));
      }
    }
    return recipes;
  }

  private static List<Recipe> parse(String chapter, String page) {
    List<String> sections = List.of(page.split("(?m)^## "));
    List<String> imports =
        sections
            .get(0)
            .lines()
            .filter(line -> line.startsWith("jshell> import "))
            .map(line -> line.substring("jshell> ".length()).replaceFirst(";?$", ";"))
            .toList();
    return sections.stream()
        .skip(1)
        .map(section -> section.split("\n", 2))
        .map(parts -> new Recipe(chapter, imports, parts[0].strip(), parts[1].strip()))
        .toList();
  }

  /** Returns the names of Python's counterparts. */
  List<String> pythonNames() {
    Matcher line = PYTHON_LINE.matcher(body);
    return line.find()
        ? CODE.matcher(line.group(1)).results().map(name -> name.group(1)).toList()
        : List.of();
  }

  /** Returns what the page says of how we differ from Python, or "". */
  String pythonDifference() {
    Matcher line = PYTHON_LINE.matcher(body);
    return line.find() ? line.group(2).replace('\n', ' ') : "";
  }
}
