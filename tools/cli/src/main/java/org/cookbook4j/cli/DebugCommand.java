package org.cookbook4j.cli;

import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cookbook4j.debugging.PostMortem;
import org.cookbook4j.text.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "debug",
    description =
        "Run a Java program, and show every frame's variables if an exception goes uncaught.")
final class DebugCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "MAIN [ARGS]",
      hideParamSyntax = true,
      parameterConsumer = RestOfLine.class,
      description = "The main class and its arguments.")
  private List<String> program = new ArrayList<>();

  @Mixin private ClassPathOption classPath = new ClassPathOption();

  @Option(
      names = "--source-path",
      paramLabel = "FOLDER",
      split = "${sys:path.separator}",
      description = "Where the sources are (default: near the classes).")
  private List<Path> sourcePath = new ArrayList<>();

  @Option(
      names = "-J",
      paramLabel = "OPTION",
      description = "An option for the program's JVM: -J=-ea.")
  private List<String> jvmOptions = new ArrayList<>();

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Path> entries = classPath.entries();
    PostMortem launcher =
        PostMortem.onClassPath(entries.isEmpty() ? List.of(Path.of(".")) : entries)
            .withJvmOptions(jvmOptions.toArray(String[]::new));
    if (!sourcePath.isEmpty()) {
      launcher = launcher.withSourcePath(sourcePath);
    }
    if (streams().inIsTerminal() && streams().errIsTerminal()) {
      launcher = launcher.withPrompt(new InputStreamReader(streams().in(), Terminal.charset()));
    }
    return launcher.run(program.get(0), program.subList(1, program.size()), streams().err());
  }
}
