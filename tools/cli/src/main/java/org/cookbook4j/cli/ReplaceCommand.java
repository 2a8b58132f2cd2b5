package org.cookbook4j.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.cookbook4j.files.FileReplacer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
    name = "replace",
    description = "Replace text in files, atomically, keeping their encoding and line ends.")
final class ReplaceCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "OLD", description = "The text to find.")
  private String target = "";

  @Parameters(index = "1", paramLabel = "NEW", description = "The text to put in its place.")
  private String replacement = "";

  @Parameters(
      index = "2..*",
      paramLabel = "FILE",
      description = "The files (default: standard input to standard output).")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = {"-E", "--regex"},
      description = "OLD is a Java regular expression for one line, and NEW may use $1.")
  private boolean regex;

  @Option(
      names = {"-n", "--dry-run"},
      description = "Count the replacements, and change nothing.")
  private boolean dryRun;

  @Option(
      names = "--binary",
      description = "Also edit files that look binary, which may break them.")
  private boolean binary;

  @Mixin private CharsetOption charset = new CharsetOption();

  @Override
  public Integer call() throws IOException {
    if (target.isEmpty() && !regex) {
      throw misuse("OLD must not be empty");
    }
    try {
      return replaceInEachFile();
    } catch (PatternSyntaxException e) {
      throw misuse("OLD is not a regular expression: " + e.getDescription() + " in " + target);
    } catch (IllegalArgumentException badGroupInReplacement) {
      throw misuse(Failures.describe(badGroupInReplacement));
    }
  }

  private ParameterException misuse(String message) {
    return new ParameterException(root().subcommands().get("replace"), message);
  }

  private int replaceInEachFile() throws IOException {
    FileReplacer plain =
        regex
            ? FileReplacer.of(Pattern.compile(target), replacement)
            : FileReplacer.of(target, replacement);
    FileReplacer decoding = charset.given().map(plain::withCharset).orElse(plain);
    FileReplacer replacer = binary ? decoding.allowingBinary() : decoding;
    return forEachFile(
        files,
        file -> {
          if (!file.equals(STANDARD_INPUT)) {
            report(
                file,
                withProgress(file, () -> dryRun ? replacer.count(file) : replacer.apply(file)));
          } else if (dryRun) {
            report(file, replacer.apply(streams().in(), OutputStream.nullOutputStream()));
          } else {
            streams().out().flush();
            replacer.apply(streams().in(), streams().bytesOut());
          }
        });
  }

  private void report(Path file, long count) throws IOException {
    println(nameOf(file) + ": " + count + (dryRun ? " to replace" : " replaced"));
  }
}
