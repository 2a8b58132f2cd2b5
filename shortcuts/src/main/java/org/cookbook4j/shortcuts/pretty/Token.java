package org.cookbook4j.shortcuts.pretty;

/**
 * A value's whole text, or the opening or the closing of a group of items. It is a stretch of the
 * text that the whole object has on one line.
 */
final class Token {
  enum Role {
    ATOM,
    OPENING,
    CLOSING
  }

  final Role role;

  /** Whether the item is the value of the key before it, and so follows it with no comma. */
  final boolean followsKey;

  /** An item's label, such as {@code name=}, is the start of its first token. */
  final int start;

  final int end;

  // Where the whole item ends in the text and among the tokens.
  int itemEnd;
  int tokensEnd;

  /** Whether the group's items are all plain values with no label, so that they may share lines. */
  boolean isPackable = true;

  Token(Role role, boolean followsKey, int start, int end, int index) {
    this.role = role;
    this.followsKey = followsKey;
    this.start = start;
    this.end = end;
    itemEnd = end;
    tokensEnd = index + 1;
  }
}
