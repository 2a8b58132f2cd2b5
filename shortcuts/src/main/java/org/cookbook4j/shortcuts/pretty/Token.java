package org.cookbook4j.shortcuts.pretty;

/** A value's whole text, or the opening or the closing of a group of items. */
public final class Token {
  enum Role {
    ATOM,
    OPENING,
    CLOSING
  }

  final Role role;

  /** An item's label, such as {@code name=}, is the start of its first token. */
  final String text;

  /** Whether the item is the value of the key before it, and so follows it with no comma. */
  final boolean followsKey;

  /** The code points of the whole item on one line. */
  long flatWidth;

  /** Whether the group's items are all plain values with no label, so that they may share lines. */
  boolean isPackable = true;

  Token(Role role, String text, boolean followsKey) {
    this.role = role;
    this.text = text;
    this.followsKey = followsKey;
    this.flatWidth = text.codePointCount(0, text.length());
  }
}
