package org.cookbook4j.iterators;

import static org.cookbook4j.common.Messages.quote;

import java.util.List;
import java.util.function.Function;
import org.cookbook4j.common.Spelling;
import org.cookbook4j.common.records.Names;
import org.cookbook4j.common.records.RecordBinder;
import org.cookbook4j.common.records.RecordBinder.Component;
import org.jspecify.annotations.Nullable;

/** Makes records from the rows of one result. */
final class RowRecords<R> implements Function<QueryRow, R> {
  private final RecordBinder<R> binder;

  /** The label of each component's column, or null if it has none. */
  private volatile @Nullable String @Nullable [] labels;

  RowRecords(Class<R> type) {
    binder = RecordBinder.of(type, member -> member.trySetAccessible());
  }

  @Override
  public R apply(QueryRow row) {
    List<Component> components = binder.components();
    @Nullable String[] known = labels;
    if (known == null) {
      List<String> all = List.copyOf(row.toMap().keySet());
      known = components.stream().map(each -> labelOf(each, all)).toArray(String[]::new);
      labels = known;
    }
    @Nullable Object[] arguments = new Object[known.length];
    for (int i = 0; i < arguments.length; i++) {
      Component component = components.get(i);
      String label = known[i];
      Object value = label == null ? null : row.get(label, component.type());
      if (value == null && component.isPrimitive()) {
        throw new IllegalArgumentException(
            "the column of " + quote(component.name()) + " is NULL, which a primitive cannot hold");
      }
      arguments[i] = component.argument(value);
    }
    return binder.create(arguments);
  }

  private static @Nullable String labelOf(Component component, List<String> labels) {
    String name = component.name();
    List<Integer> matching = Names.matching(labels, name);
    if (matching.size() > 1) {
      throw new IllegalArgumentException(
          "several columns fit " + quote(name) + "; rename one with AS");
    } else if (matching.isEmpty() && !component.isOptional()) {
      throw new IllegalArgumentException("no column " + quote(name) + Spelling.hint(name, labels));
    }
    return matching.isEmpty() ? null : labels.get(matching.get(0));
  }
}
