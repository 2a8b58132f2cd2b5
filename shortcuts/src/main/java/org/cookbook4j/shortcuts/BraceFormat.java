package org.cookbook4j.shortcuts;

import static java.util.Objects.requireNonNull;

import java.io.Serial;
import java.io.Serializable;
import org.cookbook4j.shortcuts.format.BracePattern;
import org.jspecify.annotations.Nullable;

/**
 * Formats as Python's {@code str.format} does, whatever the locale, from a pattern that is parsed
 * once.
 *
 * <pre>{@code
 * jshell> BraceFormat.of("{:<6}{:>12,.2f}").format("tea", 1234.5)
 * "tea       1,234.50"
 * jshell> record Cup(String drink, double full) {}
 * jshell> BraceFormat.of("{drink!r} is {full:.0%} full").format(new Cup("tea", 0.75))
 * "'tea' is 75% full"
 * }</pre>
 *
 * <p>A field is <code>{[argument][.name or [index]]...[!conversion][:spec]}</code>, and a doubled
 * brace stands for one. The argument is a position, nothing for the next position, or a name, which
 * is looked up in the last argument: a {@code Map} or a record. The spec is {@code
 * [[fill]align][sign][z][#][0][width][, or _][.precision][type]}, and may take parts from other
 * fields, as in <code>{:{width}}</code>.
 *
 * <p>A pattern reaches only map values, record components, and the items of lists and arrays. It
 * calls no other method but {@code toString}, so it may come from a user. Width and precision count
 * code points, and may be up to 1,000,000 in each field, so limit the length of such a pattern.
 * Numbers round half to even from their exact value.
 *
 * <p>A format is immutable and thread-safe.
 *
 * @since 0.2.0
 */
public final class BraceFormat implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final String pattern;
  private transient @Nullable BracePattern parsed;

  private BraceFormat(String pattern) {
    this.pattern = pattern;
    this.parsed = BracePattern.parse(pattern);
  }

  /**
   * Parses a pattern.
   *
   * @throws IllegalArgumentException with the index of a malformed field
   */
  public static BraceFormat of(CharSequence pattern) {
    return new BraceFormat(requireNonNull(pattern, "pattern").toString());
  }

  /**
   * Returns the pattern with its fields filled in. Arguments that no field uses are ignored.
   *
   * @throws IllegalArgumentException with the index of a field whose value is missing or does not
   *     suit its spec
   */
  public String format(@Nullable Object... arguments) {
    BracePattern known = parsed;
    if (known == null) {
      // Only after deserialization. A race is harmless, since a parsed pattern's fields are final.
      known = BracePattern.parse(pattern);
      parsed = known;
    }
    return known.render(requireNonNull(arguments, "arguments"));
  }

  /** Returns the pattern. */
  @Override
  public String toString() {
    return pattern;
  }
}
