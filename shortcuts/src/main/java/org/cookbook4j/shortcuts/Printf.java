package org.cookbook4j.shortcuts;

import static java.util.Objects.requireNonNull;

import org.cookbook4j.shortcuts.format.PrintfRun;
import org.jspecify.annotations.Nullable;

/**
 * Formats as C's {@code printf} does, whatever the locale.
 *
 * <pre>{@code
 * jshell> Printf.format("%.2f %g %*i", 2.675, 1e-5, 4, 7)
 * "2.67 1e-05    7"
 * jshell> Printf.format("%(name)s is %(age)d", Map.of("name", "Ada", "age", 36))
 * "Ada is 36"
 * }</pre>
 *
 * <p>A directive is {@code %[(name) or n$][flags][width][.precision][length]conversion}, with the
 * flags {@code -+ #0'}, and {@code *} for a width or precision taken from the arguments.
 *
 * <ul>
 *   <li>{@code d i u o x X b B} take an integer. An unsigned conversion shows a negative number in
 *       two's complement: 64 bits for a {@code long} or with {@code l}, otherwise 32. The lengths
 *       {@code h} and {@code hh} narrow it.
 *   <li>{@code f F e E g G a A} take any number, and round its exact value half to even.
 *   <li>{@code s} takes anything, and {@code c} a character or a code point. Width and precision
 *       count code points.
 * </ul>
 *
 * <p>A width, a precision and the exponent of a {@code BigDecimal} may be up to 1,000,000.
 */
public final class Printf {
  private Printf() {}

  /**
   * Returns the formatted text. For {@code %(name)s}, pass one {@code Map}.
   *
   * @throws IllegalArgumentException with the index of a malformed directive or of one whose
   *     argument is missing or of the wrong type, and if an argument is left over
   */
  public static String format(String format, @Nullable Object... arguments) {
    requireNonNull(format, "format");
    requireNonNull(arguments, "arguments");
    return new PrintfRun(format, arguments).render();
  }
}
