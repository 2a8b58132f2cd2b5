package org.cookbook4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.jshell.tool.JavaShellToolBuilder;
import org.cookbook4j.cli.recipes.Manual;
import org.cookbook4j.files.TempFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "shell", description = "Open JShell with every chapter imported.")
final class ShellCommand extends Subcommand {
  @Mixin private ClassPathOption classPath = new ClassPathOption();

  @Override
  public Integer call() throws Exception {
    List<String> imports =
        Stream.concat(
                Stream.of("import java.time.*;"),
                Manual.recipes().stream().flatMap(recipe -> recipe.imports().stream()))
            .distinct()
            .toList();
    String entries =
        classPath.entriesWithCookbook().stream()
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    try (TempFile startup =
        TempFile.copyOf(new ByteArrayInputStream(String.join("\n", imports).getBytes(UTF_8)))) {
      return JavaShellToolBuilder.builder()
          .start(
              "--class-path",
              entries,
              "--startup",
              "DEFAULT",
              "--startup",
              startup.path().toString());
    }
  }
}
