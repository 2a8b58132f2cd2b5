package org.cookbook4j.cli.recipes;

import java.util.List;
import java.util.stream.Stream;

/**
 * A job that is better left to another library.
 *
 * @param use what to use for it
 * @param phrases the other words for it, and the names of modules and classes that do it
 */
record OtherJob(String job, String use, List<String> phrases) {
  private static final String HEADER = "| Job | Use | Also called |";

  /** Reads the page's table of such jobs. */
  static List<OtherJob> parse(String page) {
    return page.lines()
        .dropWhile(line -> !line.equals(HEADER))
        .skip(2)
        .takeWhile(line -> line.startsWith("|"))
        .map(line -> Stream.of(line.split("\\|", -1)).map(String::strip).toList())
        .map(
            cells ->
                new OtherJob(
                    cells.get(1),
                    cells.get(2).replace("`", ""),
                    List.of(cells.get(3).split(", ", -1))))
        .toList();
  }

  /** Returns the phrases, with each item of a job that is a list. */
  List<String> allPhrases() {
    return Stream.concat(Stream.of(job.split(",? and |, ", -1)), phrases.stream()).toList();
  }

  /** Tells whether {@code name} is one of the listed modules or classes, or lies inside one. */
  boolean covers(String name) {
    return phrases.stream()
        .filter(phrase -> phrase.startsWith("`"))
        .anyMatch(phrase -> (name + ".").startsWith(phrase.replace("`", "") + "."));
  }

  /** Returns what to tell someone who asked for this job. */
  String advice() {
    return "for " + job + ", use " + use;
  }
}
