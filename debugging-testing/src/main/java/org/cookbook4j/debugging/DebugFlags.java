package org.cookbook4j.debugging;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cookbook4j.common.Messages;

/**
 * Named switches for blocks of debugging code.
 *
 * <pre>{@code
 * jshell> var flags = DebugFlags.parse("net.*, -net.dns");
 * jshell> List.of(flags.isOn("net.http"), flags.isOn("net.dns"), flags.isOn("sql"))
 * [true, false, false]
 * }</pre>
 *
 * <p>Keep the answer in a {@code static final boolean}: the JIT compiler then removes a block that
 * is off. Instances are immutable.
 */
public final class DebugFlags {
  private final List<String> lastRuleFirst;

  private DebugFlags(List<String> lastRuleFirst) {
    this.lastRuleFirst = lastRuleFirst;
  }

  /**
   * Reads the system property {@code cookbook.debug}, or else the variable {@code COOKBOOK_DEBUG}.
   */
  public static DebugFlags standard() {
    return from("cookbook.debug", "COOKBOOK_DEBUG");
  }

  /** Reads a system property or, if that is not set, an environment variable. */
  public static DebugFlags from(String property, String variable) {
    String inEnvironment = System.getenv().getOrDefault(requireNonNull(variable, "variable"), "");
    return parse(System.getProperty(requireNonNull(property, "property"), inEnvironment));
  }

  /**
   * Reads names between commas or spaces. A name that ends in {@code *} stands for all that start
   * that way, one that starts with {@code -} switches off, and the last that applies wins.
   *
   * @throws IllegalArgumentException if a {@code *} is not at the end of its name
   */
  public static DebugFlags parse(CharSequence text) {
    List<String> rules =
        new ArrayList<>(List.of(requireNonNull(text, "text").toString().split("[,\\s]+", -1)));
    rules.removeIf(String::isEmpty);
    for (String rule : rules) {
      if (rule.lastIndexOf('*', rule.length() - 2) >= 0) {
        throw new IllegalArgumentException("a * must end its debug flag: " + Messages.quote(rule));
      }
    }
    Collections.reverse(rules);
    return new DebugFlags(rules);
  }

  /** Tells whether the flag of this name is on. Case matters. */
  public boolean isOn(String name) {
    requireNonNull(name, "name");
    for (String rule : lastRuleFirst) {
      String pattern = rule.startsWith("-") ? rule.substring(1) : rule;
      if (pattern.endsWith("*")
          ? name.startsWith(pattern.substring(0, pattern.length() - 1))
          : name.equals(pattern)) {
        return !rule.startsWith("-");
      }
    }
    return false;
  }
}
