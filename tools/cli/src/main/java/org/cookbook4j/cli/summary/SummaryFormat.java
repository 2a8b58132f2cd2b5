package org.cookbook4j.cli.summary;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.cookbook4j.files.TableWriter;
import org.cookbook4j.text.Align;
import org.cookbook4j.text.Terminal;
import org.cookbook4j.text.TextTable;
import org.cookbook4j.timemoney.LedgerTotals.Group;

/** The ways to print a summary. */
public enum SummaryFormat {
  TABLE,
  CSV,
  JSON;

  /** Every name is padded to the longest, so a very long one is broken into lines. */
  private static final Pattern LONG_LINE = Pattern.compile("\\G\\X{200}(?=.)");

  public String render(Summary summary) {
    return switch (this) {
      case TABLE -> table(summary);
      case CSV -> csv(summary);
      case JSON -> json(summary);
    };
  }

  private static String table(Summary summary) {
    List<List<Object>> lines = new ArrayList<>();
    summary.groups().forEach(group -> lines.add(line(group)));
    lines.add(List.of());
    lines.add(line(summary.total()));
    return TextTable.standard()
        .withHeader(oneLine(summary.groupHeading()), "Rows", oneLine(summary.amountHeading()))
        .withAlignments(Align.LEFT, Align.RIGHT, Align.RIGHT)
        .render(lines);
  }

  private static List<Object> line(Group group) {
    String name = group.name().isEmpty() ? "(blank)" : Terminal.printable(group.name());
    return List.of(
        LONG_LINE.matcher(name).replaceAll("$0\n"), group.rows(), group.amount().toPlainString());
  }

  private static String oneLine(String text) {
    return Terminal.printable(text.replaceAll("\\R|\\t", " "));
  }

  /** It has no total row, which the next program would add again. */
  private static String csv(Summary summary) {
    return TableWriter.standard()
        .withLineEnd("\n")
        .withHeader(summary.groupHeading(), "Rows", summary.amountHeading())
        .format(
            summary.groups().stream()
                .map(group -> List.<Object>of(group.name(), group.rows(), group.amount()))
                .toList());
  }

  private static String json(Summary summary) {
    return "{\n  \"by\": "
        + string(summary.groupHeading())
        + ",\n  \"sum\": "
        + string(summary.amountHeading())
        + ",\n  \"groups\": ["
        + summary.groups().stream()
            .map(group -> "\n    {\"name\": " + string(group.name()) + ", " + figures(group) + "}")
            .collect(joining(","))
        + "\n  ],\n  \"total\": {"
        + figures(summary.total())
        + "},\n  \"notes\": ["
        + summary.notes().stream().map(SummaryFormat::string).collect(joining(", "))
        + "]\n}\n";
  }

  private static String figures(Group group) {
    return "\"rows\": " + group.rows() + ", \"amount\": " + group.amount().toPlainString();
  }

  private static String string(String text) {
    StringBuilder json = new StringBuilder("\"");
    text.codePoints()
        .forEach(
            c -> {
              int type = Character.getType(c);
              if (type == Character.CONTROL || type == Character.SURROGATE) {
                json.append(String.format(Locale.ROOT, "\\u%04x", c));
              } else {
                json.append(c == '"' || c == '\\' ? "\\" : "").appendCodePoint(c);
              }
            });
    return json.append('"').toString();
  }
}
