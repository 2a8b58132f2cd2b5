package org.cookbook4j.oop.snapshot;

import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import org.cookbook4j.common.objects.Kind;
import org.cookbook4j.oop.Snapshot;
import org.jspecify.annotations.Nullable;

/** Lists the differences between two images, nearest the root first, with no recursion. */
public final class ImageComparison {
  private final List<Snapshot.Change> changes = new ArrayList<>();

  /** The pairs that have been met, beyond the first one of each new image. */
  private final Set<Pair> seen = new HashSet<>();

  private final Queue<Runnable> pending = new ArrayDeque<>();

  private record Pair(Image before, Image after) {}

  private ImageComparison() {}

  /** Returns no change if the two look alike. */
  public static List<Snapshot.Change> between(Image before, Image after) {
    ImageComparison comparison = new ImageComparison();
    comparison.compare(Route.ROOT, before, after);
    while (!comparison.pending.isEmpty()) {
      comparison.pending.remove().run();
    }
    return List.copyOf(comparison.changes);
  }

  private void compare(Route route, Image before, Image after) {
    if (before.isPlainlyLike(after)) {
      return;
    }
    if (before.isLeaf() || before.kind != after.kind) {
      report(route, before, after);
    } else if (isNewPair(before, after)) {
      pending.add(() -> compareParts(route, before.parts(), after.parts(), before.kind.isArray()));
    }
  }

  @SuppressWarnings("ReferenceEquality") // One object has one image.
  private boolean isNewPair(Image before, Image after) {
    if (after.counterpart == null) {
      after.counterpart = before;
      return true;
    }
    return after.counterpart != before && seen.add(new Pair(before, after));
  }

  private void compareParts(
      Route route, List<Image.Part> before, List<Image.Part> after, boolean isArray) {
    if (areInPlace(before, after)) {
      for (int i = 0; i < before.size(); i++) {
        comparePart(route, before.get(i), after.get(i));
      }
      return;
    }
    BitSet taken = new BitSet();
    int[] partners = partnersOf(before, after, isArray, taken);
    int earlier = changes.size();
    for (int i = 0; i < partners.length; i++) {
      if (partners[i] < 0) {
        reportAlone(route, before.get(i), true);
      } else if (!isBookkeeping(before.get(i)) && !isBookkeeping(after.get(partners[i]))) {
        comparePart(route, before.get(i), after.get(partners[i]));
      }
    }
    for (int i = taken.nextClearBit(0); i < after.size(); i = taken.nextClearBit(i + 1)) {
      reportAlone(route, after.get(i), false);
    }
    // Storage would only repeat a change of the items, but it may be a second list of some of them.
    for (int i = 0; i < partners.length && changes.size() == earlier; i++) {
      if (partners[i] >= 0 && isStorage(before.get(i), after.get(partners[i]))) {
        comparePart(route, before.get(i), after.get(partners[i]));
      }
    }
  }

  /** Tells whether each part is where it was, as in most objects, so that none needs a search. */
  private static boolean areInPlace(List<Image.Part> before, List<Image.Part> after) {
    boolean same = before.size() == after.size();
    for (int i = 0; same && i < before.size(); i++) {
      Image.Part old = before.get(i);
      Image.Part now = after.get(i);
      same =
          old.place() == now.place()
              && !isBookkeeping(old)
              && (old.place() == Image.Place.INDEX
                  ? old.image().standsFor(now.image())
                  : old.key() == now.key());
    }
    return same;
  }

  /** Returns the place of each part's partner, or -1, and notes the places that are taken. */
  private static int[] partnersOf(
      List<Image.Part> before, List<Image.Part> after, boolean isArray, BitSet taken) {
    int[] partners = new int[before.size()];
    Arrays.fill(partners, -1);
    int items = countItems(before);
    if (items > 0) {
      Alignment.pair(
          items,
          countItems(after),
          (old, now) -> isArray || before.get(old).image().standsFor(after.get(now).image()),
          (old, now) -> {
            partners[old] = now;
            taken.set(now);
          });
    }
    // Most fields and keys are where they were.
    for (int i = items; i < Math.min(partners.length, after.size()); i++) {
      if (after.get(i).place() != Image.Place.INDEX && before.get(i).key() == after.get(i).key()) {
        partners[i] = i;
        taken.set(i);
      }
    }
    if (taken.cardinality() < partners.length) {
      // Identity comes first, since a key that has changed may no longer equal what it was.
      pair(before, after, partners, taken, new IdentityHashMap<>());
      pair(before, after, partners, taken, new HashMap<>());
      pairLookalikes(before, after, partners, taken);
    }
    return partners;
  }

  /** Items come before fields. */
  private static int countItems(List<Image.Part> parts) {
    int count = parts.size();
    while (count > 0 && parts.get(count - 1).place() != Image.Place.INDEX) {
      count--;
    }
    return count;
  }

  /** A field with no partner belongs to a container that a lookalike of another class replaced. */
  private void reportAlone(Route route, Image.Part part, boolean isRemoved) {
    if (!part.isField() || (part.place() == Image.Place.FIELD && !isOfContainer(part))) {
      Image image = part.image();
      report(route.to(part), isRemoved ? image : null, isRemoved ? null : image);
    }
  }

  private static boolean isOfContainer(Image.Part part) {
    return part.key() instanceof Field field && Kind.of(field.getDeclaringClass()).isContainer();
  }

  private static boolean isBookkeeping(Image.Part part) {
    return part.place() == Image.Place.STORAGE || part.place() == Image.Place.CACHE;
  }

  private static boolean isStorage(Image.Part before, Image.Part after) {
    return before.place() != Image.Place.CACHE
        && after.place() != Image.Place.CACHE
        && (isBookkeeping(before) || isBookkeeping(after));
  }

  /** Pairs the keys that are neither the same nor equal, but look the same. */
  private static void pairLookalikes(
      List<Image.Part> before, List<Image.Part> after, int[] partners, BitSet taken) {
    Map<Long, Queue<Integer>> byLook = new HashMap<>();
    boolean anyLeft = Arrays.stream(partners).anyMatch(partner -> partner < 0);
    for (int i = taken.nextClearBit(0);
        anyLeft && i < after.size();
        i = taken.nextClearBit(i + 1)) {
      Image key = after.get(i).keyImage();
      if (key != null) {
        byLook.computeIfAbsent(look(key, after.get(i)), look -> new ArrayDeque<>()).add(i);
      }
    }
    for (int i = 0; i < partners.length && !byLook.isEmpty(); i++) {
      Image key = partners[i] < 0 ? before.get(i).keyImage() : null;
      Queue<Integer> alike = key == null ? null : byLook.get(look(key, before.get(i)));
      if (alike != null && !alike.isEmpty()) {
        partners[i] = alike.remove();
        taken.set(partners[i]);
      }
    }
  }

  /** The value counts too, since several keys of one map may look the same. */
  private static long look(Image key, Image.Part part) {
    return 31 * key.fingerprint() + part.image().fingerprint();
  }

  private static void pair(
      List<Image.Part> before,
      List<Image.Part> after,
      int[] partners,
      BitSet taken,
      Map<@Nullable Object, Integer> byKey) {
    if (Arrays.stream(partners).allMatch(partner -> partner >= 0)) {
      return;
    }
    for (int i = taken.nextClearBit(0); i < after.size(); i = taken.nextClearBit(i + 1)) {
      if (after.get(i).place() != Image.Place.INDEX) {
        byKey.put(after.get(i).key(), i);
      }
    }
    for (int i = 0; i < partners.length; i++) {
      Integer partner = partners[i] < 0 ? byKey.remove(before.get(i).key()) : null;
      if (partner != null) {
        partners[i] = partner;
        taken.set(partner);
      }
    }
  }

  private void comparePart(Route route, Image.Part before, Image.Part after) {
    if (!before.image().isPlainlyLike(after.image())) {
      compare(
          route.to(after.place() == Image.Place.INDEX ? after : before),
          before.image(),
          after.image());
    }
    Image key = before.keyImage();
    if (key != null && key != before.image() && after.keyImage() != null) {
      compare(route.toKeyOf(before), key, after.keyImage());
    }
  }

  private void report(Route route, @Nullable Image before, @Nullable Image after) {
    changes.add(
        new Snapshot.Change(
            route.text(),
            Optional.ofNullable(before).map(Image::describe),
            Optional.ofNullable(after).map(Image::describe)));
  }
}
