package org.cookbook4j.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.cookbook4j.common.Messages;
import org.cookbook4j.debugging.Doctest;
import org.cookbook4j.debugging.DoctestReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "doctest", description = "Run or check the examples in Markdown and Javadoc.")
final class DoctestCommand extends Subcommand {
  /** A report indents the text of examples, so a line like this is its own. */
  private static final Pattern ADVICE = Pattern.compile("(?m)^\\(see [\\w.]+\\)$");

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "Markdown or Java files, or folders to search; with --fragments, also sources jars.")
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

  @Option(
      names = "--fragments",
      description = "Check that what the Java blocks use exists, and run nothing.")
  private boolean fragments;

  @Option(
      names = "--import",
      paramLabel = "NAME",
      description = "An import for every fragment, such as 'static org.mockito.Mockito.*'.")
  private List<String> imports = new ArrayList<>();

  @Option(
      names = "--preamble",
      paramLabel = "CODE",
      description = "Declarations that every fragment sees, such as 'Gson gson;'.")
  private List<String> preamble = new ArrayList<>();

  @Option(names = "--list-skipped", description = "List the blocks that are not taken for Java.")
  private boolean listSkipped;

  @Override
  public Integer call() throws IOException {
    Doctest doctest = Doctest.standard().withClassPath(classPath.entriesWithCookbook());
    Path[] files = paths.toArray(Path[]::new);
    DoctestReport report = fragments ? checkFragments(doctest, files) : run(doctest, files);
    if (listSkipped) {
      printLines(report.skipped().stream().map(at -> Messages.visible(at) + ": skipped").toList());
    }
    println(ADVICE.matcher(report.toString()).replaceAll(line -> withFlags(line.group())));
    if (report.examples() == 0) {
      warn(
          fragments
              ? "found no Java in the Markdown or Javadoc"
              : "found no examples: put them in a fenced jshell block, or in Javadoc");
      return requireExamples ? FAILURE : SUCCESS;
    }
    return report.failures().isEmpty() ? SUCCESS : FAILURE;
  }

  private DoctestReport checkFragments(Doctest doctest, Path[] files) throws IOException {
    if (update || compile || timeout != null) {
      throw usageError("--fragments does not go with --update, --compile or --timeout");
    }
    return doctest
        .withFragmentImports(imports.toArray(String[]::new))
        .withFragmentPreamble(String.join("\n", preamble))
        .checkFragments(files);
  }

  private DoctestReport run(Doctest standard, Path[] files) throws IOException {
    if (!imports.isEmpty() || !preamble.isEmpty() || listSkipped) {
      throw usageError("--import, --preamble and --list-skipped need --fragments");
    }
    Doctest doctest = standard;
    if (timeout != null) {
      if (timeout.isZero() || timeout.isNegative()) {
        throw usageError("--timeout must be positive");
      }
      doctest = doctest.withTimeout(timeout);
    }
    if (compile) {
      doctest = doctest.compilingJavaBlocks();
    }
    return update ? doctest.update(files) : doctest.run(files);
  }
}
