package org.cookbook4j.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.cookbook4j.debugging.TestFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "test",
    description =
        "Compile a folder of Java files, and run the methods whose names start with test.")
final class TestCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The sources and their tests.")
  private Path folder = Path.of("");

  @Mixin private ClassPathOption classPath = new ClassPathOption();

  @Option(
      names = {"-w", "--watch"},
      description = "Run again after each change, until interrupted.")
  private boolean watch;

  @Override
  public Integer call() throws IOException, InterruptedException {
    TestFolder tests = TestFolder.of(folder).withClassPath(classPath.entriesWithCookbook());
    if (watch) {
      tests.watch(streams().out());
    }
    return tests.run(streams().out());
  }
}
