package org.cookbook4j.cli;

import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.Locale;
import org.cookbook4j.files.TextFiles;
import org.cookbook4j.text.Terminal;
import org.cookbook4j.timemoney.AddingMachine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "tape",
    description =
        "An adding machine: lines such as \"12.50 +\"; an empty one for a subtotal, q to end.")
final class TapeCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "The tape (default: standard input).")
  private Path file = STANDARD_INPUT;

  @Option(
      names = "--locale",
      paramLabel = "TAG",
      description = "How numbers are written (default: en-US).")
  private Locale locale = Locale.US;

  @Override
  public Integer call() throws IOException {
    // Detecting an encoding would wait for more than a person has typed.
    boolean typed = file.equals(STANDARD_INPUT) && streams().inIsTerminal();
    long badLines =
        read(
            file,
            in ->
                AddingMachine.of(locale)
                    .run(
                        typed ? new InputStreamReader(in, Terminal.charset()) : TextFiles.open(in),
                        streams().out(),
                        this::warn));
    return badLines == 0 ? SUCCESS : FAILURE;
  }
}
