package org.cookbook4j.timemoney;

import static org.cookbook4j.common.Messages.quote;

import java.io.IOException;

/** A program ended with an exit status other than 0. */
public final class CommandFailedException extends IOException {
  private static final long serialVersionUID = 1;

  private final int status;

  CommandFailedException(String program, int status) {
    super(quote(program) + " exited with status " + status);
    this.status = status;
  }

  /** Returns the exit status. */
  public int status() {
    return status;
  }
}
