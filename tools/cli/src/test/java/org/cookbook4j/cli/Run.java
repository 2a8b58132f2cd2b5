package org.cookbook4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** One run of the command inside the test's JVM. */
record Run(int status, String out, String err) {
  static Run of(Object... arguments) {
    return withInput("", arguments);
  }

  static Run withInput(String input, Object... arguments) {
    return run(input.getBytes(UTF_8), false, arguments);
  }

  static Run run(byte[] input, boolean onTerminal, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StringWriter err = new StringWriter();
    var streams =
        new StandardStreams(
            new ByteArrayInputStream(input),
            out,
            new OutputStreamWriter(out, UTF_8),
            new PrintWriter(err),
            false,
            onTerminal,
            false);
    int status =
        Cookbook.run(streams, Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    return new Run(status, out.toString(UTF_8), err.toString());
  }

  /** Returns the output of a run that must have had nothing to complain of. */
  String quietOutput() {
    assertThat(err).isEmpty();
    assertThat(status).isZero();
    return out;
  }

  /** Returns the one line that a mistake must give. */
  String complaint() {
    assertThat(status).isIn(1, 2);
    assertThat(err).startsWith("cookbook: ").hasLineCount(1);
    return err;
  }
}
