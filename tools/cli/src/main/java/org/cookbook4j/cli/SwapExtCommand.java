package org.cookbook4j.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cookbook4j.files.ExtensionSwap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
    name = "swap-ext",
    description = "Change a file extension throughout a folder: every file, or none.")
final class SwapExtCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "FOLDER", description = "The top of the tree.")
  private Path folder = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "OLD",
      description = "The extension to change, such as jpeg.")
  private String from = "";

  @Parameters(index = "2", paramLabel = "NEW", description = "The extension to give, such as jpg.")
  private String to = "";

  @Option(
      names = {"-n", "--dry-run"},
      description = "Show the plan, and change nothing.")
  private boolean dryRun;

  @Override
  public Integer call() throws IOException {
    ExtensionSwap swap;
    try {
      swap = ExtensionSwap.plan(folder, from, to);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(
          root().subcommands().get("swap-ext"),
          Failures.describe(e).replaceFirst("^from", "OLD").replaceFirst("^to", "NEW"));
    }
    List<ExtensionSwap.Rename> collisions = swap.collisions();
    if (!dryRun && collisions.isEmpty()) {
      swap.apply();
    }
    if (dryRun || collisions.isEmpty()) {
      for (ExtensionSwap.Rename rename : swap.renames()) {
        println(rename.from() + " -> " + rename.to());
      }
    }
    collisions.forEach(
        rename ->
            warn(
                rename.to()
                    + ": already exists, so nothing "
                    + (dryRun ? "would be" : "was")
                    + " renamed"));
    return collisions.isEmpty() ? SUCCESS : FAILURE;
  }
}
