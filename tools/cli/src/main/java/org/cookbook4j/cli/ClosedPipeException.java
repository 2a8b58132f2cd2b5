package org.cookbook4j.cli;

import java.io.IOException;
import java.io.Serial;

/** Whoever was reading standard output has gone, as {@code head} does. That is nobody's mistake. */
final class ClosedPipeException extends IOException {
  @Serial private static final long serialVersionUID = 1;

  ClosedPipeException(IOException cause) {
    super(cause);
  }
}
