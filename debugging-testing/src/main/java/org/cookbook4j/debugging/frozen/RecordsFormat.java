package org.cookbook4j.debugging.frozen;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.cookbook4j.common.Messages;

/**
 * Version 1 of the record file: a header, each record's call and quoted lines, and a closing line.
 */
final class RecordsFormat {
  private static final String HEADER = "frozen records, version ";
  private static final String VERSION = "1";
  private static final String CALL = "call ";
  private static final String QUOTE = "|";
  private static final String END = "end of records";

  private RecordsFormat() {}

  static String write(NavigableMap<String, String> records) {
    StringBuilder out = new StringBuilder(HEADER + VERSION + "\n\n");
    records.forEach(
        (call, result) -> {
          out.append(CALL).append(call).append('\n');
          for (String line : result.split("\n", -1)) {
            out.append(line.isEmpty() ? QUOTE : QUOTE + " " + line).append('\n');
          }
          out.append('\n');
        });
    return out.append(END).append('\n').toString();
  }

  static NavigableMap<String, String> read(String text, Path file) throws IOException {
    List<String> lines = text.replaceFirst("^\uFEFF", "").stripTrailing().lines().toList();
    checkFrame(lines, file);
    NavigableMap<String, String> records = new TreeMap<>();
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
      if (records.put(line.substring(CALL.length()), String.join("\n", result)) != null) {
        throw damaged(file, number, "this call is recorded twice");
      }
    }
    return records;
  }

  private static void checkFrame(List<String> lines, Path file) throws IOException {
    if (lines.isEmpty() || !lines.get(0).startsWith(HEADER)) {
      throw damaged(file, 1, "it does not start with \"" + HEADER + VERSION + "\"");
    }
    if (!lines.get(0).equals(HEADER + VERSION)) {
      throw new IOException(
          file
              + ": this release reads version "
              + VERSION
              + ", not "
              + Messages.quote(lines.get(0)));
    }
    if (!lines.get(lines.size() - 1).equals(END)) {
      throw damaged(file, lines.size(), "it does not end with \"" + END + "\"");
    }
  }

  static IOException damaged(Path file, int line, String cause) {
    return new IOException(
        file + ":" + line + ": the record file is damaged: " + cause + ". Restore it or delete it");
  }
}
