package org.cookbook4j.timemoney.parse;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.Set;
import org.cookbook4j.timemoney.grammar.Notation;
import org.cookbook4j.timemoney.grammar.State;
import org.cookbook4j.timemoney.words.Kind;
import org.cookbook4j.timemoney.words.Token;
import org.jspecify.annotations.Nullable;

/** The rules of {@code dates.grammar}, from one of their starts. */
final class Rules {
  /** What has been learnt is dropped at this size, which is some ten megabytes. */
  private static final int LARGEST_SIZE = 150_000;

  private static final Set<String> CONDITIONS =
      Set.of("weak", "weakTime", "unmeasured", "uncounted", "closed", "last", "firm");

  static final Rules WHOLE = new Rules("WHOLE");
  static final Rules PROSE = new Rules("TEXT");

  private final String name;
  private volatile @Nullable State<Note> start;

  private Rules(String name) {
    this.name = name;
  }

  /**
   * How far the rules followed a text.
   *
   * @param state the state after the last token that a rule took
   * @param next the token after that one
   */
  record Reach(State<Note> state, Token next) {}

  /** Follows the rules from a token. In running text, a blank line ends a date. */
  Reach follow(Token first) {
    State<Note> state = start();
    Token token = first;
    while (!token.isEdge() && (token.gap < Token.PARAGRAPH || this != PROSE || token == first)) {
      State<Note> next = after(state, token);
      if (next.isDead()) {
        break;
      }
      state = next;
      token = token.next();
    }
    return new Reach(state, token);
  }

  private static State<Note> after(State<Note> state, Token token) {
    int shape = token.shape();
    State<Note> known = state.after(shape);
    return known != null ? known : state.learn(shape, token.features());
  }

  private State<Note> start() {
    State<Note> state = start;
    if (state == null || state.size() > LARGEST_SIZE) {
      state = compile(this == WHOLE).start(name, Note.OTHERWISE);
      start = state;
    }
    return state;
  }

  private static Notation<Note> compile(boolean alone) {
    try (InputStream in = requireNonNull(Rules.class.getResourceAsStream("dates.grammar"))) {
      return new Notation<>(new String(in.readAllBytes(), UTF_8), new Names(alone));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private record Names(boolean alone) implements Notation.Names<Note> {
    @Override
    public BitSet features(String terminal) {
      BitSet features = new BitSet();
      switch (terminal.charAt(0)) {
        case '~' -> features.set(Token.GAPS + Token.TOUCHING);
        case '_' -> features.set(Token.GAPS + Token.SPACE, Token.LENGTHS);
        case '^' -> features.set(Token.GAPS + Token.TOUCHING, Token.GAPS + Token.LINE);
        case '#' -> {
          String[] ends = terminal.substring(1).split("-", -1);
          features.set(
              Token.LENGTHS + Integer.parseInt(ends[0]),
              Token.LENGTHS + Integer.parseInt(ends[ends.length - 1]) + 1);
        }
        case '\'' -> {
          for (int i = 1; i < terminal.length() - 1; i++) {
            features.set(Token.SYMBOLS + terminal.charAt(i));
          }
        }
        default -> features.set(Kind.valueOf(terminal).index());
      }
      return features;
    }

    @Override
    public Note note(String camelCase) {
      StringBuilder name = new StringBuilder();
      for (int i = 0; i < camelCase.length(); i++) {
        char c = camelCase.charAt(i);
        name.append(Character.isUpperCase(c) ? "_" : "").append(Character.toUpperCase(c));
      }
      return Note.valueOf(name.toString());
    }

    @Override
    public @Nullable Boolean isOn(String name) {
      // A whole text meets every condition.
      boolean known = name.equals("alone") || (alone && CONDITIONS.contains(name));
      return known ? alone : null;
    }
  }
}
