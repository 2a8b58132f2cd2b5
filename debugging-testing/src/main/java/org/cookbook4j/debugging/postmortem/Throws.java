package org.cookbook4j.debugging.postmortem;

import static java.util.Objects.requireNonNullElse;

import com.sun.jdi.IncompatibleThreadStateException;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.ThreadReference;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The stacks of the latest exceptions, taken where each was first thrown. By the time that one is
 * known to be uncaught, {@code finally} blocks and wrapping have unwound the frames that matter
 * most.
 */
final class Throws {
  private static final int REMEMBERED = 32;
  private static final int MOST_FRAMES = 60;

  private final Map<ObjectReference, Snapshot> snapshots = new LinkedHashMap<>();

  /** {@code omitted} counts the callers beyond the frames that were kept. */
  record Snapshot(ObjectReference exception, List<Frame> frames, int omitted) {
    /** Keeps the program's garbage collector away from what the frames referred to. */
    void pin() {
      objects().forEach(ObjectReference::disableCollection);
    }

    void unpin() {
      objects().forEach(ObjectReference::enableCollection);
    }

    private Stream<ObjectReference> objects() {
      return frames.stream()
          .flatMap(frame -> frame.variables().values().stream())
          .filter(ObjectReference.class::isInstance)
          .map(ObjectReference.class::cast)
          .distinct();
    }
  }

  void record(ThreadReference thread, ObjectReference exception)
      throws IncompatibleThreadStateException {
    if (snapshots.containsKey(exception)) {
      return;
    }
    int depth = thread.frameCount();
    List<Frame> frames =
        thread.frames(0, Math.min(depth, MOST_FRAMES)).stream().map(Frame::of).toList();
    Snapshot snapshot = new Snapshot(exception, frames, depth - frames.size());
    snapshot.pin();
    snapshots.put(exception, snapshot);
    if (snapshots.size() > REMEMBERED) {
      Iterator<Snapshot> oldest = snapshots.values().iterator();
      oldest.next().unpin();
      oldest.remove();
    }
  }

  /** Hands over an exception and its causes. One whose throw was not seen has no frames. */
  List<Snapshot> takeChain(ObjectReference exception) {
    ReferenceType throwable =
        exception.virtualMachine().classesByName("java.lang.Throwable").get(0);
    Set<ObjectReference> chain = new LinkedHashSet<>();
    ObjectReference next = exception;
    while (next != null && chain.size() < REMEMBERED && chain.add(next)) {
      next = (ObjectReference) next.getValue(throwable.fieldByName("cause"));
    }
    return chain.stream()
        .map(link -> requireNonNullElse(snapshots.remove(link), new Snapshot(link, List.of(), 0)))
        .toList();
  }
}
