package org.cookbook4j.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Optional;
import java.util.function.UnaryOperator;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The entry point. */
@Command(
    name = "cookbook",
    description = "Everyday tools from the Cookbook libraries.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Cookbook.Version.class,
    synopsisSubcommandLabel = "COMMAND")
public final class Cookbook implements Runnable {
  private final StandardStreams streams;

  private Cookbook(StandardStreams streams) {
    this.streams = streams;
  }

  public static void main(String[] arguments) {
    silenceLibraries();
    // Picocli would otherwise load JDBC for its converters, and look for Groovy.
    System.setProperty("picocli.converters.excludes", "java.sql.*");
    System.setProperty("picocli.disable.closures", "true");
    StandardStreams streams = StandardStreams.ofProcess();
    Optional<String> loss = LostLetters.complaint();
    loss.ifPresent(new Failures(streams)::say);
    System.exit(loss.isPresent() ? Subcommand.FAILURE : run(streams, arguments));
  }

  /** What the document libraries log about odd files is noise beside our own message. */
  private static void silenceLibraries() {
    System.setProperty("org.apache.commons.logging.Log", "org.apache.commons.logging.impl.NoOpLog");
    System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    System.setProperty("log4j2.simplelogLevel", "OFF");
  }

  static int run(StandardStreams streams, String... arguments) {
    Failures failures = new Failures(streams);
    StringWriter help = new StringWriter();
    String[] given = arguments.length == 0 ? new String[] {"--help"} : arguments;
    CommandLine commandLine = new CommandLine(new Cookbook(streams));
    Commands.neededFor(given[0]).forEach(name -> commandLine.addSubcommand(Commands.create(name)));
    commandLine
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        // Picocli takes any stream for a terminal in Git Bash, even one that goes to a file.
        .setColorScheme(Help.defaultColorScheme(streams.outIsTerminal() ? Ansi.AUTO : Ansi.OFF))
        .setOut(new PrintWriter(help))
        .setParameterExceptionHandler((mistake, unused) -> failures.reportUsage(mistake))
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> failures.report(failure, wordingOf(command)));
    Converters.register(commandLine);
    try {
      int status = commandLine.execute(given);
      streams.out().append(help.toString().replace(System.lineSeparator(), "\n")).flush();
      return status;
    } catch (IOException | OutOfMemoryError failure) {
      return failures.report(failure, UnaryOperator.identity());
    }
  }

  private static UnaryOperator<String> wordingOf(CommandLine failed) {
    return failed.getCommand() instanceof Subcommand command
        ? command::withFlags
        : UnaryOperator.identity();
  }

  StandardStreams streams() {
    return streams;
  }

  @Override
  public void run() {
    throw new IllegalArgumentException("name a command: see cookbook --help");
  }

  static final class Version implements IVersionProvider {
    static String number() {
      return requireNonNullElse(
          Cookbook.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    @Override
    public String[] getVersion() {
      return new String[] {"cookbook " + number()};
    }
  }
}
