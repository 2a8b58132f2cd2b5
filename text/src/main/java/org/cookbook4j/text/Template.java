package org.cookbook4j.text;

import static java.util.Objects.requireNonNull;

import java.io.Serial;
import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cookbook4j.common.Messages;
import org.cookbook4j.text.template.Hole;
import org.cookbook4j.text.template.TemplateParser;
import org.jspecify.annotations.Nullable;

/**
 * Text with named holes, parsed once and filled many times.
 *
 * <pre>{@code
 * jshell> Template.strict("${n}th prize: $$$sum").render(Map.of("n", 4, "sum", 20))
 * "4th prize: $20"
 * jshell> Template.lenient("just \"a\" \"b\"", "\"", "\"").render(Map.of("a", "one"))
 * "just one \"b\""
 * }</pre>
 *
 * <p>A placeholder is {@code $name} or <code>${name}</code>, and {@code $$} is a dollar sign. A
 * name is ASCII letters, digits and underscores, and starts with no digit. A value is inserted as
 * its {@code toString()} and is never scanned or evaluated; a null value is a missing one.
 *
 * <p>Templates are immutable and thread-safe, and serializable unless a custom escaper is not.
 */
public final class Template implements Serializable {
  @Serial private static final long serialVersionUID = 1;
  private static final int TYPICAL_VALUE_LENGTH = 16;

  private final String source;
  private final Hole[] holes;
  private final String tail;
  private final boolean strict;

  @SuppressWarnings("serial") // As with a TreeMap's comparator, that is up to the caller.
  private final @Nullable UnaryOperator<String> escaper;

  private Template(
      String source,
      Hole[] holes,
      String tail,
      boolean strict,
      @Nullable UnaryOperator<String> escaper) {
    this.source = source;
    this.holes = holes;
    this.tail = tail;
    this.strict = strict;
    this.escaper = escaper;
  }

  private Template(TemplateParser parsed) {
    this(parsed.source(), parsed.holes(), parsed.tail(), parsed.isStrict(), null);
  }

  /**
   * Parses a template in which a missing value is an error.
   *
   * @throws IllegalArgumentException with the position of a {@code $} that starts no placeholder
   */
  public static Template strict(CharSequence text) {
    return new Template(TemplateParser.strict(text).readDollars());
  }

  /**
   * Parses a strict template whose names are any text between two markers, which may be the same.
   *
   * @throws IllegalArgumentException with the position of a marker that is never closed
   */
  public static Template strict(CharSequence text, String opening, String closing) {
    return new Template(TemplateParser.strict(text).readMarked(opening, closing));
  }

  /** Parses a template that leaves malformed placeholders, and those with no value, as they are. */
  public static Template lenient(CharSequence text) {
    return new Template(TemplateParser.lenient(text).readDollars());
  }

  /**
   * Parses a lenient template whose names are any text between two markers, which may be the same.
   */
  public static Template lenient(CharSequence text, String opening, String closing) {
    return new Template(TemplateParser.lenient(text).readMarked(opening, closing));
  }

  /** Returns a copy that passes each value, but not its own text, through {@code escaper}. */
  public Template withEscaper(UnaryOperator<String> escaper) {
    return new Template(source, holes, tail, strict, requireNonNull(escaper, "escaper"));
  }

  /**
   * Returns a copy whose values are safe in HTML text and quoted attributes, though not in scripts
   * or URLs.
   */
  public Template escapingHtml() {
    return withEscaper(Escaper.HTML);
  }

  /** Returns the names of the placeholders, in the order they first appear. */
  public Set<String> names() {
    return Collections.unmodifiableSet(
        new LinkedHashSet<>(Stream.of(holes).map(hole -> hole.name).toList()));
  }

  /**
   * Fills the placeholders.
   *
   * @throws IllegalArgumentException if the template is strict, naming every missing value
   */
  public String render(Map<String, ?> values) {
    requireNonNull(values, "values");
    StringBuilder out = new StringBuilder(source.length() + holes.length * TYPICAL_VALUE_LENGTH);
    for (Hole hole : holes) {
      out.append(hole.before);
      Object value = values.get(hole.name);
      if (value != null) {
        out.append(escaper == null ? value.toString() : escaper.apply(value.toString()));
      } else if (strict) {
        throw missing(values);
      } else {
        out.append(hole.spelling);
      }
    }
    return out.append(tail).toString();
  }

  private IllegalArgumentException missing(Map<String, ?> values) {
    return new IllegalArgumentException(
        names().stream()
            .filter(name -> values.get(name) == null)
            .map(Messages::quote)
            .collect(Collectors.joining(", ", "no value for ", " (see Template.lenient)")));
  }

  /** Returns the text that was parsed. */
  @Override
  public String toString() {
    return source;
  }

  private enum Escaper implements UnaryOperator<String> {
    HTML;

    @Override
    public String apply(String value) {
      return Markup.html().escape(value);
    }
  }
}
