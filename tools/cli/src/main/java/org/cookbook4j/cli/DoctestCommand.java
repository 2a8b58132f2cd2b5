package org.cookbook4j.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.cookbook4j.debugging.Doctest;
import org.cookbook4j.debugging.DoctestReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "doctest", description = "Run the JShell transcripts in Markdown and Javadoc.")
final class DoctestCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Markdown or Java files, or folders to search.")
  private List<Path> paths = new ArrayList<>();

  @Mixin private ClassPathOption classPath = new ClassPathOption();

  @Option(
      names = "--timeout",
      paramLabel = "DURATION",
      description = "How long one snippet may run (default: 30s).")
  private @Nullable Duration timeout;

  @Option(names = "--update", description = "Rewrite the expected results that differ.")
  private boolean update;

  @Option(names = "--compile", description = "Also compile the plain java blocks of Markdown.")
  private boolean compile;

  @Option(names = "--require-examples", description = "Fail if no example is found.")
  private boolean requireExamples;

  @Override
  public Integer call() throws IOException {
    Doctest doctest = Doctest.standard().withClassPath(classPath.entriesWithCookbook());
    if (timeout != null) {
      if (timeout.isZero() || timeout.isNegative()) {
        throw usageError("--timeout must be positive");
      }
      doctest = doctest.withTimeout(timeout);
    }
    if (compile) {
      doctest = doctest.compilingJavaBlocks();
    }
    Path[] files = paths.toArray(Path[]::new);
    DoctestReport report = update ? doctest.update(files) : doctest.run(files);
    println(report);
    if (report.examples() == 0) {
      warn("found no examples: put them in a fenced jshell block, or in Javadoc");
      return requireExamples ? FAILURE : SUCCESS;
    }
    return report.failures().isEmpty() ? SUCCESS : FAILURE;
  }
}
