package org.cookbook4j.files.mapping;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Messages.quote;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cookbook4j.common.Spelling;
import org.cookbook4j.common.records.PlainText;
import org.cookbook4j.common.records.RecordBinder;
import org.cookbook4j.common.records.RecordBinder.Component;
import org.cookbook4j.files.table.Wanted;

/**
 * What the caller has said about a record's columns.
 *
 * @param choices each component's other headings; a pair is a debit and a credit column
 * @param parsers the caller's parser for each boxed type
 */
public record Mapping<R>(
    Class<R> type, Map<String, List<List<String>>> choices, Map<Class<?>, ParserSource> parsers)
    implements Serializable {
  /** Gives the parser of a column, for which it may read the column's texts. */
  interface ParserSource extends Serializable {
    Function<? super String, ?> parserOf(Iterable<String> column);
  }

  /** Returns the mapping that goes by the components' own names and types. */
  public static <R> Mapping<R> of(Class<R> type) {
    Mapping<R> mapping = new Mapping<>(type, Map.of(), Map.of());
    if (mapping.binder().components().isEmpty()) {
      throw new IllegalArgumentException(type.getName() + " has no components");
    }
    return mapping;
  }

  RecordBinder<R> binder() {
    return RecordBinder.of(type, member -> member.trySetAccessible());
  }

  /** Returns this mapping, if the record has a component of this name that is a {@code kind}. */
  public Mapping<R> requiring(String component, Class<?> kind) {
    RecordBinder<R> binder = binder();
    int index = binder.names().indexOf(requireNonNull(component, "component"));
    if (index < 0) {
      throw new IllegalArgumentException(
          type.getSimpleName()
              + " has no component "
              + quote(component)
              + Spelling.hint(component, binder.names()));
    }
    if (!kind.isAssignableFrom(binder.components().get(index).type())) {
      throw new IllegalArgumentException(quote(component) + " must be a " + kind.getSimpleName());
    }
    return this;
  }

  /** Adds a heading, or a pair of them, after a component's others. */
  public Mapping<R> withChoice(String component, List<String> headings) {
    List<List<String>> own = new ArrayList<>(choices.getOrDefault(component, List.of()));
    own.add(headings);
    Map<String, List<List<String>>> all = new HashMap<>(choices);
    all.put(component, own);
    return new Mapping<>(type, all, parsers);
  }

  /** Gives a type one parser for every column. */
  public Mapping<R> withParser(Class<?> parsed, Function<String, ?> parser) {
    return with(parsed, column -> parser);
  }

  /** Gives a type a parser that is made from each column. */
  public Mapping<R> withColumnParser(
      Class<?> parsed, Function<? super Iterable<String>, ? extends Function<String, ?>> source) {
    return with(parsed, source::apply);
  }

  private Mapping<R> with(Class<?> parsed, ParserSource source) {
    Map<Class<?>, ParserSource> all = new HashMap<>(parsers);
    all.put(RecordBinder.boxed(requireNonNull(parsed, "type")), source);
    return new Mapping<>(type, choices, all);
  }

  /**
   * Returns the names under which a component is sought. Without a header, its place is the last.
   */
  Wanted wanted(Component component, int index, boolean hasHeader) {
    if (!parsers.containsKey(component.type()) && PlainText.readerOf(component.type()) == null) {
      throw new IllegalStateException(
          "%s of %s is a %s, which needs a parser (see withParser)"
              .formatted(
                  quote(component.name()), type.getSimpleName(), component.type().getSimpleName()));
    }
    List<List<String>> all = new ArrayList<>(choices.getOrDefault(component.name(), List.of()));
    if (!hasHeader) {
      all.add(List.of(String.valueOf(index + 1)));
    } else if (!all.contains(List.of(component.name()))) {
      all.add(0, List.of(component.name()));
    }
    return new Wanted(all);
  }
}
