package org.cookbook4j.files.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The state of one of Word's check boxes or drop-down lists, as its settings are read. */
final class FormField {
  /** The result that means "not changed" in the binary format and in RTF. */
  private static final int UNSET = 25;

  enum Kind {
    TEXT,
    BOX,
    LIST
  }

  final List<String> entries = new ArrayList<>();
  Kind kind = Kind.TEXT;
  int standard;
  int result = -1;

  /** Takes the numbers with which the binary format and RTF give a kind and a result. */
  void setKind(int code) {
    kind = code == 1 ? Kind.BOX : code == 2 ? Kind.LIST : Kind.TEXT;
  }

  void setStoredResult(int code) {
    result = code == UNSET ? -1 : code;
  }

  /** Returns what the field shows, unless it holds text, which is stored like any other. */
  Optional<String> value() {
    int state = result >= 0 ? result : standard;
    if (kind == Kind.BOX) {
      return Optional.of(box(state != 0));
    }
    boolean hasEntry = kind == Kind.LIST && state >= 0 && state < entries.size();
    return hasEntry ? Optional.of(entries.get(state)) : Optional.empty();
  }

  static String box(boolean isChecked) {
    return isChecked ? "☒" : "☐";
  }
}
