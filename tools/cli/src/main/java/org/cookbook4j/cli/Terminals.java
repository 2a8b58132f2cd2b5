package org.cookbook4j.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.Console;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the JDK does not tell: whether one stream alone is a terminal, and how wide that is. */
final class Terminals {
  private static final int USUAL_WIDTH = 80;

  private Terminals() {}

  static boolean isTerminal(int descriptor) {
    String target = target(descriptor);
    return target.isEmpty() ? hasConsole() : target.matches("/dev/(pts/|tty|console).*");
  }

  static boolean showsStyles() {
    return System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
        && !"dumb".equals(System.getenv("TERM"));
  }

  /** Returns what a descriptor is open on, or "" on a system that does not say. */
  static String target(int descriptor) {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
    } catch (IOException | UnsupportedOperationException notLinux) {
      return "";
    }
  }

  /** JDK 22 to 24 return a console for pipes too, and add a method to tell. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJdk22) {
      return true;
    }
  }

  static int width() {
    try {
      Process stty = new ProcessBuilder("stty", "size").redirectInput(new File("/dev/tty")).start();
      Matcher size =
          Pattern.compile("\\d+ ([1-9]\\d{0,3})\\s*")
              .matcher(new String(stty.getInputStream().readAllBytes(), US_ASCII));
      return size.matches() ? Integer.parseInt(size.group(1)) : USUAL_WIDTH;
    } catch (IOException noStty) {
      return USUAL_WIDTH;
    }
  }
}
