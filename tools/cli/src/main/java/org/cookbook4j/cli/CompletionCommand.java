package org.cookbook4j.cli;

import java.io.IOException;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Print a completion script for Bash and Zsh: source <(cookbook completion).")
final class CompletionCommand extends Subcommand {
  @Override
  public Integer call() throws IOException {
    print(AutoComplete.bash(root().name(), root().commandLine()));
    return SUCCESS;
  }
}
