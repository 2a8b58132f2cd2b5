package org.cookbook4j.timemoney.grammar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One way through the rules: what is still to match, and the notes made so far. These records spell
 * out their equality, since the generated methods would add a fifth to the time of a first parse.
 */
record Path<N>(@Nullable Rest<N> rest, @Nullable Trail<N> trail) {
  /** What is still to match. */
  sealed interface Rest<N> {}

  /** The parts of a rule from an index on, and then the rest of the rules around it. */
  record Within<N>(Rule<N> rule, int from, @Nullable Rest<N> outer) implements Rest<N> {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Within<?> that
          && rule == that.rule
          && from == that.from
          && Objects.equals(outer, that.outer);
    }

    @Override
    public int hashCode() {
      return (rule.hashCode() + from) * 31 + Objects.hashCode(outer);
    }
  }

  /** All that may follow a named rule, which several rules have entered at the same token. */
  static final class Callers<N> implements Rest<N> {
    final List<@Nullable Rest<N>> rests = new ArrayList<>(1);
  }

  record Trail<N>(N note, int index, int feature, @Nullable Trail<N> before) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Trail<?> that
          && note.equals(that.note)
          && index == that.index
          && feature == that.feature
          && Objects.equals(before, that.before);
    }

    @Override
    public int hashCode() {
      return (note.hashCode() + index) * 31 + Objects.hashCode(before);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Path<?> that
        && Objects.equals(rest, that.rest)
        && Objects.equals(trail, that.trail);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(rest) * 31 + Objects.hashCode(trail);
  }

  /** Returns the notes in the order of the text. */
  List<Step<N>> steps() {
    List<Step<N>> steps = new ArrayList<>();
    for (Trail<N> link = trail; link != null; link = link.before) {
      steps.add(new Step<>(link.note, link.index, link.feature));
    }
    Collections.reverse(steps);
    return steps;
  }
}
