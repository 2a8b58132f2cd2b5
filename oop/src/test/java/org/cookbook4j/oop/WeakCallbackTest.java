package org.cookbook4j.oop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.testing.GcFinalization;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WeakCallbackTest {
  @Test
  void letsTheOwnerGoButNotBefore() {
    List<String> kept = new ArrayList<>();
    List<String> dropped = new ArrayList<>();
    WeakListeners<String> listeners = WeakListeners.create();
    listeners.add(kept, List::add);
    listeners.add(dropped, List::add);
    WeakCallback<String> callback = WeakCallback.of(dropped, List::add);
    WeakReference<Object> watch = new WeakReference<>(dropped);
    dropped = null;
    GcFinalization.awaitClear(watch);

    listeners.fire("event");
    assertThat(kept).containsExactly("event");
    assertEquals(1, listeners.size());
    assertThat(callback.deliver("late")).isFalse();
    assertThat(listeners.remove(new ArrayList<>(kept))).isFalse();
    assertThat(listeners.remove(kept)).isTrue();
  }

  @Test
  void refusesAMethodThatCapturesTheOwner() {
    List<Object> owner = new ArrayList<>();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> WeakCallback.of(owner, (ignored, event) -> owner.add(event)));
  }

  @Test
  void runsEveryListenerThoughSomeThrow() {
    List<String> log = new ArrayList<>();
    WeakListeners<String> listeners = WeakListeners.create();
    listeners.add(log, (list, event) -> list.get(5));
    listeners.add(log, (list, event) -> Integer.parseInt(event));
    listeners.add(log, List::add);
    assertThatThrownBy(() -> listeners.fire("x"))
        .isInstanceOf(IndexOutOfBoundsException.class)
        .satisfies(thrown -> assertThat(thrown.getSuppressed()).hasSize(1));
    assertThat(log).containsExactly("x");
  }
}
