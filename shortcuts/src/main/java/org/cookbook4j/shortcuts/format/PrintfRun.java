package org.cookbook4j.shortcuts.format;

import java.math.BigInteger;
import java.util.Map;
import org.cookbook4j.common.Messages;
import org.jspecify.annotations.Nullable;

/** Reads one format from left to right, and pairs its directives with their arguments. */
public final class PrintfRun {

  private enum Addressing {
    IN_ORDER,
    BY_NUMBER,
    BY_NAME
  }

  private final String format;
  private final @Nullable Object[] arguments;
  private int position;
  private int argumentsUsed;
  private @Nullable Addressing addressing;

  /** Starts at the beginning of the format and of the arguments. */
  public PrintfRun(String format, @Nullable Object[] arguments) {
    this.format = format;
    this.arguments = arguments;
  }

  /** Returns the format with each directive filled in. */
  public String render() {
    StringBuilder out = new StringBuilder(format.length() + 16);
    for (int start = format.indexOf('%'); start >= 0; start = format.indexOf('%', position)) {
      out.append(format, position, start);
      position = start + 1;
      try {
        out.append(skip('%') ? "%" : directive());
      } catch (Fault fault) {
        throw fault.at(start, format);
      }
    }
    boolean unusedMap = addressing == null && arguments.length == 1 && arguments[0] instanceof Map;
    if (argumentsUsed < arguments.length && !unusedMap) {
      throw new IllegalArgumentException(
          Messages.quote(format)
              + " uses "
              + argumentsUsed
              + " of "
              + arguments.length
              + " arguments");
    }
    return out.append(format, position, format.length()).toString();
  }

  private String directive() {
    String name = skip('(') ? name() : null;
    int number = name == null ? argumentNumber() : 0;
    String flags = run("-+ #0'");
    int width = amount("width");
    int precision = skip('.') ? amount("precision") : -1;
    String length = run("hlLjztq");
    if (position == format.length()) {
      throw new Fault("unfinished directive");
    }
    int conversion = format.codePointAt(position++);
    PrintfDirective directive =
        new PrintfDirective(
            width < 0 ? flags + "-" : flags, Math.abs(width), precision, length, conversion);
    return directive.render(name == null ? argument(number) : named(name));
  }

  private String name() {
    int start = position;
    for (int depth = 1; depth > 0; position++) {
      if (position == format.length()) {
        throw new Fault("unclosed name");
      }
      char c = format.charAt(position);
      depth += (c == '(' ? 1 : 0) - (c == ')' ? 1 : 0);
    }
    return format.substring(start, position - 1);
  }

  /** Reads {@code n$}, or nothing and returns zero. */
  private int argumentNumber() {
    int start = position;
    long number = digits();
    if (number > 0 && skip('$')) {
      return (int) number;
    }
    position = start;
    return 0;
  }

  private int amount(String what) {
    int start = position;
    if (!skip('*')) {
      long written = digits();
      if (written > Fault.LIMIT) {
        throw overLimit(what, format.substring(start, position));
      }
      return (int) written;
    }
    BigInteger given = PrintfDirective.integer(argument(argumentNumber()), "*");
    if (given.abs().compareTo(BigInteger.valueOf(Fault.LIMIT)) > 0) {
      throw overLimit(what, given.toString());
    }
    return given.intValue();
  }

  private static Fault overLimit(String what, String amount) {
    return new Fault(what + " " + Messages.quote(amount) + " is over " + Fault.LIMIT);
  }

  private long digits() {
    long value = 0;
    for (; position < format.length() && isDigit(format.charAt(position)); position++) {
      value = Math.min(Integer.MAX_VALUE, value * 10 + format.charAt(position) - '0');
    }
    return value;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private String run(String allowed) {
    int start = position;
    while (position < format.length() && allowed.indexOf(format.charAt(position)) >= 0) {
      position++;
    }
    return format.substring(start, position);
  }

  private boolean skip(char expected) {
    boolean found = position < format.length() && format.charAt(position) == expected;
    position += found ? 1 : 0;
    return found;
  }

  private @Nullable Object argument(int number) {
    address(number == 0 ? Addressing.IN_ORDER : Addressing.BY_NUMBER);
    int wanted = number == 0 ? argumentsUsed + 1 : number;
    if (wanted > arguments.length) {
      throw new Fault("no argument " + wanted + " for the directive");
    }
    argumentsUsed = number == 0 ? wanted : arguments.length;
    return arguments[wanted - 1];
  }

  private @Nullable Object named(String name) {
    address(Addressing.BY_NAME);
    if (arguments.length != 1 || !(arguments[0] instanceof Map<?, ?> values)) {
      throw new Fault("one Map argument is needed for the name");
    }
    if (!values.containsKey(name)) {
      throw new Fault("no value for " + Messages.quote(name));
    }
    argumentsUsed = 1;
    return values.get(name);
  }

  private void address(Addressing style) {
    if (addressing != null && addressing != style) {
      throw new Fault("named, numbered and plain directives are mixed");
    }
    addressing = style;
  }
}
