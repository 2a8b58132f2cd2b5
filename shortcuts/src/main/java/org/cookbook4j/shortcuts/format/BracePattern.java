package org.cookbook4j.shortcuts.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.cookbook4j.common.Messages;
import org.jspecify.annotations.Nullable;

/** A pattern in braces, cut into its fields and the literal text around them. */
public final class BracePattern {
  /** Room for a typical number or word, so that the builder seldom grows. */
  private static final int USUAL_FIELD_LENGTH = 16;

  private final String source;
  private final Field[] fields;
  private final String tail;

  /** Exactly one of {@code spec} and {@code nestedSpec} is there. */
  private record Field(
      String before,
      int index,
      FieldPath path,
      char conversion,
      @Nullable BraceSpec spec,
      @Nullable BracePattern nestedSpec) {}

  private BracePattern(String source, List<Field> fields, String tail) {
    this.source = source;
    this.fields = fields.toArray(Field[]::new);
    this.tail = tail;
  }

  /** Throws {@link IllegalArgumentException} with the index of the first fault. */
  public static BracePattern parse(String source) {
    return new Parser(source).read(0, source.length(), false);
  }

  /** Returns the text with each field filled in. */
  public String render(@Nullable Object[] arguments) {
    StringBuilder out = new StringBuilder(source.length() + USUAL_FIELD_LENGTH * fields.length);
    for (Field field : fields) {
      out.append(field.before);
      try {
        Object value = field.path.valueIn(arguments);
        specOf(field, arguments)
            .write(field.conversion == 0 ? value : converted(value, field.conversion), out);
      } catch (Fault fault) {
        throw fault.at(field.index, source);
      }
    }
    return out.append(tail).toString();
  }

  private static BraceSpec specOf(Field field, @Nullable Object[] arguments) {
    return field.nestedSpec == null
        ? requireNonNull(field.spec)
        : BraceSpec.parse(field.nestedSpec.render(arguments));
  }

  private static String converted(@Nullable Object value, char conversion) {
    StringBuilder text = new StringBuilder();
    BraceSpec.PLAIN.write(value, text);
    boolean isText = value instanceof CharSequence || value instanceof Character;
    String shown =
        conversion != 's' && isText ? Quoting.asPython(text.toString()) : text.toString();
    return conversion == 'a' ? Quoting.inAscii(shown) : shown;
  }

  private static final class Parser {
    private final String source;
    private int nextArgument;
    private boolean sawPosition;

    Parser(String source) {
      this.source = source;
    }

    BracePattern read(int from, int to, boolean isSpec) {
      List<Field> fields = new ArrayList<>();
      StringBuilder literal = new StringBuilder();
      for (int at = from; at < to; ) {
        char c = source.charAt(at);
        boolean isBrace = c == '{' || c == '}';
        if (!isBrace || (at + 1 < to && source.charAt(at + 1) == c)) {
          literal.append(c);
          at += isBrace ? 2 : 1;
          continue;
        }
        try {
          if (c == '}') {
            throw new Fault("a } closes no field (write }} for a brace)");
          }
          int end = endOfField(at, to);
          fields.add(field(literal.toString(), at, end, isSpec));
          literal.setLength(0);
          at = end + 1;
        } catch (Fault fault) {
          throw fault.at(at, source);
        }
      }
      return new BracePattern(source, fields, literal.toString());
    }

    private int endOfField(int open, int to) {
      int depth = 1;
      for (int at = endOfPath(open + 1, to); at < to; at++) {
        depth += (source.charAt(at) == '{' ? 1 : 0) - (source.charAt(at) == '}' ? 1 : 0);
        if (depth == 0) {
          return at;
        }
      }
      throw new Fault("a { is never closed (write {{ for a brace)");
    }

    /** Between square brackets, any character is part of the key. */
    private int endOfPath(int from, int to) {
      boolean inKey = false;
      int at = from;
      for (; at < to && (inKey || "!:}".indexOf(source.charAt(at)) < 0); at++) {
        char c = source.charAt(at);
        if (c == '{' && !inKey) {
          throw new Fault("a field's name holds a {");
        }
        inKey = c == '[' || (inKey && c != ']');
      }
      return at;
    }

    private Field field(String before, int open, int end, boolean isInSpec) {
      int at = endOfPath(open + 1, end);
      FieldPath path = FieldPath.parse(source.substring(open + 1, at), this::position);
      char conversion = 0;
      if (source.charAt(at) == '!') {
        int stop = Math.min(at + 2, end);
        conversion = source.charAt(at + 1);
        if ("rsa".indexOf(conversion) < 0 || (stop < end && source.charAt(stop) != ':')) {
          throw new Fault(
              "a conversion is !r, !s or !a, not " + Messages.quote(source.substring(at, end)));
        }
        at = stop;
      }
      String spec = at < end ? source.substring(at + 1, end) : "";
      if (spec.indexOf('{') < 0) {
        return new Field(before, open, path, conversion, BraceSpec.parse(spec), null);
      } else if (isInSpec) {
        throw new Fault("fields nest only one level deep");
      }
      return new Field(before, open, path, conversion, null, read(at + 1, end, true));
    }

    /** Takes the position that the pattern gives, or -1 for none. */
    private int position(int given) {
      sawPosition |= given >= 0;
      int position = given >= 0 ? given : nextArgument++;
      if (sawPosition && nextArgument > 0) {
        throw new Fault("numbered and unnumbered fields are mixed");
      }
      return position;
    }
  }
}
