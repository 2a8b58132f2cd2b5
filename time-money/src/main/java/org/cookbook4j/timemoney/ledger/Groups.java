package org.cookbook4j.timemoney.ledger;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cookbook4j.common.Allowance;
import org.cookbook4j.common.MemoryUse;
import org.jspecify.annotations.Nullable;

/** The groups by name, and a guard on the memory that they and the held-back rows take. */
final class Groups {
  /** A group's entry, tally and result, with room for the caller to sort and print it. */
  private static final int GROUP_BYTES = 600;

  private static final int BYTES_PER_CHAR = 8;

  /** Each name as written, and as tidied. */
  private final Map<String, Tally> byName = new HashMap<>();

  private final List<Tally> inOrder = new ArrayList<>();

  /** The parts of a breakdown, by their names as written and as tidied. */
  private final Map<List<String>, Tally> byNames = new HashMap<>();

  private final Map<List<String>, Tally> parts = new LinkedHashMap<>();
  private final Labels labels;
  private final Allowance heap = MemoryUse.LEDGER_GROUPS.allowance();

  Groups(Labels labels) {
    this.labels = labels;
  }

  @Nullable Tally known(String written) {
    return byName.get(written);
  }

  Tally named(String written) {
    Tally group = byName.get(written);
    return group != null ? group : create(written);
  }

  private Tally create(String written) {
    reserve(GROUP_BYTES + (long) BYTES_PER_CHAR * written.length());
    String tidy = Cells.groupName(written);
    String name = tidy.equals(written) ? written : tidy;
    Tally group = byName.get(name);
    if (group == null) {
      group = new Tally(List.of(name), labels.of(name));
      byName.put(name, group);
      inOrder.add(group);
    }
    byName.put(written, group);
    return group;
  }

  Tally part(List<String> written) {
    Tally part = byNames.get(written);
    if (part == null) {
      List<String> tidy = written.stream().map(Cells::groupName).toList();
      part = parts.computeIfAbsent(tidy, names -> new Tally(names, Label.NONE));
      reserve(GROUP_BYTES + (long) BYTES_PER_CHAR * part.name.length());
      byNames.put(List.copyOf(written), part);
    }
    return part;
  }

  Collection<Tally> parts() {
    return parts.values();
  }

  void reserve(long bytes) {
    if (!heap.trySpend(bytes)) {
      throw new IllegalStateException(
          "After " + inOrder.size() + " groups, the table " + heap.refusal());
    }
  }

  List<Tally> all() {
    return inOrder;
  }
}
