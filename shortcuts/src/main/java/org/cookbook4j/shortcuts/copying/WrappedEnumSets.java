package org.cookbook4j.shortcuts.copying;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Ties a wrapper, such as an unmodifiable set, to the {@link EnumSet} inside it. The wrapper's
 * serial form shows only a proxy of that set. A stream makes one proxy for each set, however, so a
 * wrapper that adds no proxy to a stream wraps a set that the stream has already written.
 */
final class WrappedEnumSets {
  private WrappedEnumSets() {}

  static boolean isProxy(Object part) {
    return part.getClass().getEnclosingClass() == EnumSet.class;
  }

  /** Adds a stand-in for each of {@code wrappers} whose set is in the graph too. */
  static void findOwners(List<Node> wrappers, NodeTable nodes, Map<Object, StandIn> standIns) {
    List<Node> sets = nodes.all().stream().filter(n -> n.original instanceof EnumSet<?>).toList();
    ProxyCounter all = ProxyCounter.after(sets);
    for (Node wrapper : wrappers) {
      if (all.hasWrittenTheSetOf(wrapper.original)) {
        sets.stream()
            .filter(set -> set.original.equals(wrapper.original))
            .sorted(Comparator.comparingInt(set -> Math.abs(set.index - wrapper.index)))
            .filter(set -> ProxyCounter.after(List.of(set)).hasWrittenTheSetOf(wrapper.original))
            .findFirst()
            .ifPresent(set -> standIns.put(wrapper.original, rewrapping(wrapper, set)));
      }
    }
  }

  private static StandIn rewrapping(Node wrapper, Node set) {
    return StandIn.ofView(
        set.original,
        copy -> {
          try {
            Object[] parts = SerialPlan.INSTANCE.parts(wrapper.original);
            for (int i = 0; i < parts.length; i++) {
              parts[i] = isProxy(parts[i]) ? copy : parts[i];
            }
            return SerialPlan.INSTANCE.create(wrapper.original, parts);
          } catch (IOException | ClassNotFoundException unreadable) {
            throw new Refusal("its wrapper cannot be rebuilt: " + unreadable);
          }
        });
  }

  private static final class ProxyCounter extends ObjectOutputStream {
    private int proxies;

    private ProxyCounter() throws IOException {
      super(OutputStream.nullOutputStream());
      enableReplaceObject(true);
    }

    static ProxyCounter after(List<Node> sets) {
      try {
        ProxyCounter counter = new ProxyCounter();
        for (Node set : sets) {
          counter.writeObject(set.original);
        }
        return counter;
      } catch (IOException impossible) {
        throw new UncheckedIOException(impossible);
      }
    }

    boolean hasWrittenTheSetOf(Object wrapper) {
      int before = proxies;
      try {
        writeObject(wrapper);
      } catch (IOException impossible) {
        throw new UncheckedIOException(impossible);
      }
      return proxies == before;
    }

    @Override
    protected Object replaceObject(Object object) {
      proxies += isProxy(object) ? 1 : 0;
      return object instanceof Set<?> || isProxy(object) ? object : "";
    }
  }
}
