package org.cookbook4j.debugging.frozen;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cookbook4j.common.Messages;

/**
 * The record file: a header with its version, each record's call and quoted lines, and a closing
 * line. A record whose text is of another version says so after its call, as in {@code [version
 * 1]}, so a file can be extended or upgraded one record at a time.
 */
final class RecordsFormat {
  private static final String HEADER = "frozen records, version ";
  private static final String CALL = "call ";
  private static final String QUOTE = "|";
  private static final String END = "end of records";

  private RecordsFormat() {}

  static String write(Records records) {
    StringBuilder out = new StringBuilder(HEADER + records.version().number + "\n\n");
    records
        .results()
        .forEach(
            (call, result) -> {
              String mark = call.version() == records.version() ? "" : markOf(call.version());
              out.append(CALL).append(call.text()).append(mark).append('\n');
              for (String line : result.split("\n", -1)) {
                out.append(line.isEmpty() ? QUOTE : QUOTE + " " + line).append('\n');
              }
              out.append('\n');
            });
    return out.append(END).append('\n').toString();
  }

  static Records read(String text, Path file) throws IOException {
    List<String> lines = text.replaceFirst("^\uFEFF", "").stripTrailing().lines().toList();
    Version version = checkFrame(lines, file);
    Map<Call, String> results = new HashMap<>();
    for (int index = 1; index < lines.size() - 1; ) {
      String line = lines.get(index++);
      if (line.isBlank()) {
        continue;
      }
      int number = index;
      List<String> result = new ArrayList<>();
      for (; lines.get(index).equals(QUOTE) || lines.get(index).startsWith(QUOTE + " "); index++) {
        result.add(lines.get(index).substring(Math.min(2, lines.get(index).length())));
      }
      if (!line.startsWith(CALL) || result.isEmpty()) {
        throw damaged(
            file, number, "expected a call and its result, but found " + Messages.quote(line));
      }
      Call call = call(line.substring(CALL.length()), version);
      if (results.put(call, String.join("\n", result)) != null) {
        throw damaged(file, number, "this call is recorded twice");
      }
    }
    return new Records(version, results);
  }

  /** A call itself always ends in a parenthesis. */
  private static Call call(String text, Version ofFile) {
    for (Version version : Version.values()) {
      if (text.endsWith(markOf(version))) {
        return new Call(text.substring(0, text.length() - markOf(version).length()), version);
      }
    }
    return new Call(text, ofFile);
  }

  private static String markOf(Version version) {
    return " [version " + version.number + "]";
  }

  private static Version checkFrame(List<String> lines, Path file) throws IOException {
    if (lines.isEmpty() || !lines.get(0).startsWith(HEADER)) {
      throw damaged(file, 1, "it does not start with \"" + HEADER + Version.LATEST.number + "\"");
    }
    Version version =
        Stream.of(Version.values())
            .filter(each -> lines.get(0).equals(HEADER + each.number))
            .findFirst()
            .orElseThrow(
                () ->
                    new IOException(
                        file
                            + ": this release reads versions 1 to "
                            + Version.LATEST.number
                            + ", not "
                            + Messages.quote(lines.get(0))));
    if (!lines.get(lines.size() - 1).equals(END)) {
      throw damaged(file, lines.size(), "it does not end with \"" + END + "\"");
    }
    return version;
  }

  static IOException damaged(Path file, int line, String cause) {
    return new IOException(
        file + ":" + line + ": the record file is damaged: " + cause + ". Restore it or delete it");
  }
}
