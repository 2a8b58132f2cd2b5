package org.cookbook4j.files.table;

import java.io.IOException;

/** A row that cannot be cut into the table's cells. The rows after it can still be read. */
public final class MalformedRowException extends IOException {
  private static final long serialVersionUID = 1L;

  private final long line;
  private final String text;
  private final String reason;

  MalformedRowException(long line, String text, String reason) {
    super("line " + line + ": " + reason);
    this.line = line;
    this.text = text;
    this.reason = reason;
  }

  /** Returns the line on which the row starts. */
  public long line() {
    return line;
  }

  /** Returns the row's cells, or its line if they are not known. */
  public String text() {
    return text;
  }

  /** Returns the message without the line. */
  public String reason() {
    return reason;
  }
}
