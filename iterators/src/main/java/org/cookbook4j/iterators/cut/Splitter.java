package org.cookbook4j.iterators.cut;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cookbook4j.iterators.pull.Derived;
import org.cookbook4j.iterators.pull.Feed;
import org.jspecify.annotations.Nullable;

/** Cuts a source into groups, and gives each as soon as its end is known. */
public final class Splitter<T extends @Nullable Object> implements Derived.Step<List<T>> {
  /** What an item does to the group that is being filled. */
  public enum Role {
    /** It joins the group. */
    MEMBER,
    /** It ends the group, and is in none. */
    SEPARATOR,
    /** It starts the next group. */
    FIRST,
    /** It joins the group, and ends it. */
    LAST
  }

  /** Which groups are given. */
  public enum Empties {
    /** Even a group with no item is given, so there is always one more than there are cuts. */
    KEPT,
    /** Only groups with items are given. */
    DROPPED
  }

  private final Feed<T> feed;
  private final BiFunction<List<T>, T, Role> roles;
  private final Empties empties;
  private List<T> group = new ArrayList<>();
  private boolean ended;

  private Splitter(Feed<T> feed, Empties empties, BiFunction<List<T>, T, Role> roles) {
    this.feed = feed;
    this.empties = empties;
    this.roles = roles;
  }

  /**
   * Returns the groups. {@code roles} gets the group so far and the next item, once for each item.
   */
  public static <T extends @Nullable Object> Stream<List<T>> split(
      Stream<T> source, Empties empties, BiFunction<List<T>, T, Role> roles) {
    Feed<T> feed = new Feed<>(source);
    return Derived.stream(List.of(feed), new Splitter<>(feed, empties, roles));
  }

  @Override
  public boolean emit(Consumer<? super List<T>> action) {
    while (!ended) {
      List<T> complete = fill();
      if (empties == Empties.KEPT || !complete.isEmpty()) {
        action.accept(Collections.unmodifiableList(complete));
        return true;
      }
    }
    return false;
  }

  private List<T> fill() {
    List<T> filling = group;
    while (feed.advance()) {
      T item = feed.item();
      Role role = roles.apply(filling, item);
      if (role == Role.MEMBER || role == Role.LAST) {
        filling.add(item);
      }
      if (role != Role.MEMBER) {
        group = new ArrayList<>();
        if (role == Role.FIRST) {
          group.add(item);
        }
        return filling;
      }
    }
    ended = true;
    return filling;
  }
}
