package org.cookbook4j.files.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a reader left out or took on trust, with one note for each kind however often it occurs. */
final class Notes {
  private final List<String> single = new ArrayList<>();
  private final Map<String, long[]> countAndFirstLine = new LinkedHashMap<>();

  void add(String note) {
    single.add(note);
  }

  void count(String kind, long line) {
    countAndFirstLine.computeIfAbsent(kind, unused -> new long[] {0, line})[0]++;
  }

  List<String> list(Header header) {
    List<String> notes = new ArrayList<>(single);
    for (Map.Entry<String, long[]> kind : countAndFirstLine.entrySet()) {
      long[] seen = kind.getValue();
      notes.add(kind.getKey() + ": " + seen[0] + ", the first on " + header.row(seen[1]));
    }
    return List.copyOf(notes);
  }
}
