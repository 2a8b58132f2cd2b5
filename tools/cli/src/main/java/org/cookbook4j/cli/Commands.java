package org.cookbook4j.cli;

import java.util.List;

/**
 * The commands by name. A run builds only the one that it needs, since each costs start-up time.
 */
final class Commands {
  /** In the order of the help. */
  static final List<String> NAMES =
      List.of(
          "find",
          "show",
          "shell",
          "summary",
          "table",
          "sort",
          "html2text",
          "extract",
          "replace",
          "count-lines",
          "crc64",
          "swap-ext",
          "tar",
          "date",
          "workdays",
          "tape",
          "every",
          "watch-rate",
          "doctest",
          "test",
          "debug",
          "timeit",
          "completion");

  private Commands() {}

  /** The help and the completion script describe every command. */
  static List<String> neededFor(String firstArgument) {
    if (firstArgument.equals("--version") || firstArgument.equals("-V")) {
      return List.of();
    }
    return NAMES.contains(firstArgument) && !firstArgument.equals("completion")
        ? List.of(firstArgument)
        : NAMES;
  }

  static Subcommand create(String name) {
    return switch (name) {
      case "find" -> new FindCommand();
      case "show" -> new ShowCommand();
      case "shell" -> new ShellCommand();
      case "summary" -> new SummaryCommand();
      case "table" -> new TableCommand();
      case "sort" -> new SortCommand();
      case "html2text" -> new Html2TextCommand();
      case "extract" -> new ExtractCommand();
      case "replace" -> new ReplaceCommand();
      case "count-lines" -> new CountLinesCommand();
      case "crc64" -> new Crc64Command();
      case "swap-ext" -> new SwapExtCommand();
      case "tar" -> new TarCommand();
      case "date" -> new DateCommand();
      case "workdays" -> new WorkdaysCommand();
      case "tape" -> new TapeCommand();
      case "every" -> new EveryCommand();
      case "watch-rate" -> new WatchRateCommand();
      case "doctest" -> new DoctestCommand();
      case "test" -> new TestCommand();
      case "debug" -> new DebugCommand();
      case "timeit" -> new TimeitCommand();
      case "completion" -> new CompletionCommand();
      default -> throw new IllegalArgumentException("no such command: " + name);
    };
  }
}
