package org.cookbook4j.cli.recipes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * One section of a chapter's page.
 *
 * @param imports the statements that the page's examples rely on
 * @param tools the names under which the page's index links to it
 * @param body the section's Markdown, without its heading
 */
public record Recipe(
    String chapter, List<String> imports, String title, List<String> tools, String body) {
  private static final Pattern INDEX_LINK = Pattern.compile("\\[(`[^\\]]+`)]\\(#([^)]+)\\)");

  /** Returns the recipes of a chapter's page. */
  public static List<Recipe> parse(String chapter, String page) {
    List<String> sections = List.of(page.replace("\r\n", "\n").split("\n## ", -1));
    List<String> imports =
        sections
            .get(0)
            .lines()
            .filter(line -> line.startsWith("jshell> import "))
            .map(line -> line.substring("jshell> ".length()).replaceFirst(";?$", ";"))
            .toList();
    Map<String, List<String>> tools = new HashMap<>();
    INDEX_LINK
        .matcher(sections.get(0))
        .results()
        .forEach(
            link ->
                tools
                    .computeIfAbsent(link.group(2), anchor -> new ArrayList<>())
                    .addAll(Counterparts.of(link.group(1)).names()));
    List<Recipe> recipes = new ArrayList<>();
    for (String section : sections.subList(1, sections.size())) {
      String title = section.substring(0, section.indexOf('\n'));
      recipes.add(
          new Recipe(
              chapter,
              imports,
              title.strip(),
              tools.getOrDefault(anchorOf(title.strip()), List.of()),
              section.substring(title.length()).strip()));
    }
    return recipes;
  }

  /** Returns the name by which a link points at a heading, as GitHub makes it. */
  public static String anchorOf(String title) {
    StringBuilder anchor = new StringBuilder();
    for (char c : title.toLowerCase(Locale.ROOT).replace(' ', '-').toCharArray()) {
      if (Character.isLetterOrDigit(c) || c == '-' || c == '_') {
        anchor.append(c);
      }
    }
    return anchor.toString();
  }

  /** Returns the first paragraph, which states the problem. */
  String opening() {
    return paragraphAt(0);
  }

  /** Returns the other words that people use for this job. */
  public List<String> otherWords() {
    String listed = labelled("Also called");
    return listed.isEmpty() ? List.of() : List.of(listed.split(",", -1));
  }

  /** Returns the counterparts in the JDK and in other Java libraries. */
  public Counterparts java() {
    return Counterparts.of(labelled("Java"));
  }

  /** Returns the counterparts in Python. */
  public Counterparts python() {
    return Counterparts.of(labelled("Python"));
  }

  private String labelled(String label) {
    String start = "\n\n" + label + ": ";
    int found = body.lastIndexOf(start);
    return found < 0 ? "" : paragraphAt(found + start.length());
  }

  private String paragraphAt(int start) {
    int end = body.indexOf("\n\n", start);
    return body.substring(start, end < 0 ? body.length() : end).replace('\n', ' ');
  }
}
