package org.cookbook4j.common.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.cookbook4j.common.records.RecordBinder.Component;
import org.junit.jupiter.api.Test;

class RecordBinderTest {
  private record Kinds<T>(
      int count, Optional<? extends Number> size, Optional<List<T>> items, Optional<T> any) {}

  private record Touchy(Throwable failure) {
    Touchy {
      if (failure instanceof Error error) {
        throw error;
      }
    }

    @Override
    public Throwable failure() {
      throw (RuntimeException) failure;
    }
  }

  private static <R> RecordBinder<R> binder(Class<R> type) {
    return RecordBinder.of(type, member -> member.trySetAccessible());
  }

  @Test
  void describesBuildsAndTakesApart() {
    var binder = binder(Kinds.class);
    assertThat(binder.components())
        .containsExactly(
            new Component("count", Integer.class, false, true),
            new Component("size", Number.class, true, false),
            new Component("items", List.class, true, false),
            new Component("any", Object.class, true, false));
    Object[] arguments =
        binder.components().stream()
            .map(each -> each.argument(each.isOptional() ? null : 3))
            .toArray();
    assertThat(binder.valuesOf(binder.create(arguments)))
        .containsExactly(3, Optional.empty(), Optional.empty(), Optional.empty());
  }

  @Test
  void letsARecordsOwnFailuresThrough() {
    Throwable error = new AssertionError();
    Throwable unchecked = new ArithmeticException();
    assertThatThrownBy(() -> binder(Touchy.class).create(new Object[] {error})).isSameAs(error);
    assertThatThrownBy(() -> binder(Touchy.class).valuesOf(new Touchy(unchecked)))
        .isSameAs(unchecked);
  }

  @Test
  void refusesOtherClassesAndClosedRecords() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> binder(String.class))
        .withMessageContaining("not a record");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RecordBinder.of(Kinds.class, member -> false))
        .withMessageContaining("opens org.cookbook4j.common.records");
  }

  @Test
  void anExactNameWinsOverThoseThatOnlyLookAlike() {
    List<String> headings =
        List.of("Due\u00A0date", "DUE_DATE", "\uFEFFdué date", "due-date", "dueDate");
    assertThat(Names.matching(headings, "due date")).containsExactly(0, 1, 2, 4);
    assertThat(Names.matching(headings, "dueDate")).containsExactly(4);
  }
}
