package org.cookbook4j.benchmarks;

import static org.cookbook4j.benchmarks.Race.each;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Ordering;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.greypanther.natsort.SimpleNaturalComparator;
import org.apache.commons.collections4.list.SetUniqueList;
import org.cookbook4j.algorithms.Bag;
import org.cookbook4j.iterators.Windows;
import org.cookbook4j.sorting.Argsort;
import org.cookbook4j.sorting.Bisect;
import org.cookbook4j.sorting.IndexedList;
import org.cookbook4j.sorting.KeyOrder;
import org.cookbook4j.sorting.NaturalOrder;
import org.cookbook4j.sorting.RankedMap;
import org.cookbook4j.sorting.Selection;
import org.cookbook4j.sorting.Shuffle;
import org.cookbook4j.sorting.SortedList;
import org.cookbook4j.sorting.StablePriorityQueue;
import org.cookbook4j.sorting.Subsequence;

/** The rows of the searching-sorting chapter. */
final class SortingWorkloads extends Workloads {
  private static <T> List<T> sorted(List<T> items, Comparator<? super T> order) {
    List<T> sorted = new ArrayList<>(items);
    sorted.sort(order);
    return sorted;
  }

  @Row(work = "Natural sort of 50,000 paths by `sorted`", peer = "natural-comparator")
  Race naturalSorted() {
    return natural(NaturalOrder.standard()::sorted);
  }

  @Row(work = "Natural sort of 50,000 paths as a `Comparator`", peer = "natural-comparator")
  Race naturalComparator() {
    return natural(paths -> sorted(paths, NaturalOrder.standard()));
  }

  /** The two order digits differently among punctuation, so a few neighbours may be swapped. */
  private Race natural(UnaryOperator<List<String>> ours) {
    List<String> paths =
        Collections.nCopies(scaled(1), Debian.paths()).stream().flatMap(List::stream).toList();
    Comparator<String> peer = SimpleNaturalComparator.getInstance();
    return Race.of(() -> ours.apply(paths), () -> sorted(paths, peer))
        .eachPassing(
            all ->
                Windows.sliding(((List<?>) all).stream(), 2)
                        .filter(two -> peer.compare("" + two.get(0), "" + two.get(1)) > 0)
                        .count()
                    <= paths.size() / 100);
  }

  @Row(work = "Sort 10,000 words ignoring case", peer = "`String.CASE_INSENSITIVE_ORDER`")
  Race ignoringCase() {
    return each(
            List.of(words()),
            KeyOrder.ignoringCase()::sorted,
            all -> sorted(all, String.CASE_INSENSITIVE_ORDER))
        .comparing(all -> all.toString().toLowerCase(Locale.ROOT));
  }

  @Row(work = "Sort 5,000 words as German does", peer = "`Collator`")
  Race collate() {
    return each(
        List.of(keys()),
        KeyOrder.collating(Locale.GERMAN)::sorted,
        all -> sorted(all, java.text.Collator.getInstance(Locale.GERMAN)));
  }

  @Row(work = "Sort 10,000 records by two keys", peer = "`List.sort` with `Comparator.comparing`")
  Race byKeys() {
    KeyOrder<Sale> order = KeyOrder.by(Sale::shop).then(KeyOrder.byLong(Sale::cents));
    Comparator<Sale> peer = Comparator.comparing(Sale::shop).thenComparingLong(Sale::cents);
    return each(List.of(sales(10_000)), order::sorted, all -> sorted(all, peer));
  }

  @Row(
      work = "Sort 1,000 lists of ten records by a key",
      peer = "`List.sort` with `Comparator.comparing`")
  Race smallLists() {
    Comparator<Sale> peer = Comparator.comparing(Sale::shop);
    return each(
        Lists.partition(sales(10_000), scaled(10)),
        KeyOrder.by(Sale::shop)::sorted,
        ten -> sorted(ten, peer));
  }

  @Row(work = "Sort the indices of 100,000 doubles", peer = "a sorted stream of boxed indices")
  Race argsort() {
    double[] values = random.doubles(scaled(100_000)).toArray();
    return Race.of(
        () -> Argsort.of(values),
        () ->
            IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(i -> i)
                .toArray());
  }

  @Row(work = "Sort 5,000 keys by their values", peer = "`Map.Entry.comparingByValue`")
  Race keysByValue() {
    Map<String, Integer> map =
        new LinkedHashMap<>(Maps.toMap(keys(), key -> random.nextInt(1_000)));
    return Race.of(
        () -> Argsort.keysByValue(map),
        () ->
            map.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList());
  }

  @Row(work = "Shuffle 10,000 words", peer = "`Collections.shuffle` of a copy")
  Race shuffle() {
    Random generator = new Random(1);
    return each(
            List.of(words()),
            all -> Shuffle.lazily(all, generator).toList(),
            all -> {
              List<String> copy = new ArrayList<>(all);
              Collections.shuffle(copy, generator);
              return copy;
            })
        .comparing(all -> Bag.of((List<?>) ((List<?>) all).get(0)));
  }

  @Row(work = "Fill a `SortedList` with 200,000 records", peer = "`TreeSet`")
  Race sortedList() {
    List<Sale> sales = sales(200_000);
    return Race.of(
            () -> filled(SortedList.withOrder(Sale.BY_PRICE), sales, SortedList::add),
            () -> filled(new TreeSet<>(Sale.BY_PRICE), sales, TreeSet::add))
        .comparingText();
  }

  @Row(work = "Look up 10,000 words in a `SortedList`", peer = "`TreeSet`")
  Race sortedListContains() {
    return each(words(), SortedList.of(keys())::contains, new TreeSet<>(keys())::contains);
  }

  @Row(work = "Pass 10,000 records through a `StablePriorityQueue`", peer = "`PriorityQueue`")
  Race priorityQueue() {
    List<Sale> sales = sales(10_000);
    Function<Queue<Sale>, List<Sale>> pass =
        queue ->
            Stream.generate(filled(queue, sales, Queue::add)::remove).limit(sales.size()).toList();
    return Race.of(
        () -> pass.apply(StablePriorityQueue.withOrder(Sale.BY_PRICE)),
        () -> pass.apply(new PriorityQueue<>(Sale.BY_PRICE)));
  }

  @Row(work = "Change 10,000 scores in a `RankedMap`", peer = "a `HashMap` and a `TreeSet`")
  Race rankedMap() {
    List<String> keys = keys();
    List<Map.Entry<String, Integer>> scores =
        some(10_000, () -> Map.entry(any(keys), random.nextInt(100_000)));
    Comparator<Map.Entry<String, Integer>> order =
        Map.Entry.<String, Integer>comparingByValue().thenComparing(Map.Entry.comparingByKey());
    return Race.of(
        () ->
            List.copyOf(
                filled(
                        RankedMap.<String, Integer>lowestFirst(),
                        scores,
                        (map, s) -> map.put(s.getKey(), s.getValue()))
                    .entrySet()),
        () -> {
          Map<String, Map.Entry<String, Integer>> latest = new HashMap<>();
          Set<Map.Entry<String, Integer>> ranked = new TreeSet<>(order);
          for (Map.Entry<String, Integer> score : scores) {
            Optional.ofNullable(latest.put(score.getKey(), score)).ifPresent(ranked::remove);
            ranked.add(score);
          }
          return List.copyOf(ranked);
        });
  }

  @Row(work = "The best 100 of 500,000 records by a chained comparator", peer = "Guava `leastOf`")
  Race best() {
    return best(Sale.BY_PRICE);
  }

  @Row(work = "The newest 100 of a log of 500,000 records", peer = "Guava `leastOf`")
  Race newest() {
    return best(Comparator.comparingLong(Sale::id).reversed());
  }

  private Race best(Comparator<Sale> order) {
    return each(
        List.of(sales(500_000)),
        all -> Selection.smallest(all, 100, order),
        all -> Ordering.from(order).leastOf(all, 100));
  }

  @Row(work = "The best 100 of 500,000 records as a collector", peer = "Guava `least`")
  Race bestCollected() {
    return each(
        List.of(sales(500_000)),
        all -> all.stream().collect(Selection.toSmallest(100, Sale.BY_PRICE)),
        all -> all.stream().collect(Comparators.least(100, Sale.BY_PRICE)));
  }

  @Row(work = "Search a sorted list for 5,000 words", peer = "`Collections.binarySearch`")
  Race bisect() {
    List<String> sorted = sorted(Debian.dictionary(), Comparator.naturalOrder());
    return each(
        keys(), word -> Bisect.left(sorted, word), word -> Collections.binarySearch(sorted, word));
  }

  @Row(work = "Median of a million log-normal doubles", peer = "Commons Numbers `Selection`")
  Race medianLogNormal() {
    return median(previous -> Math.exp(random.nextGaussian()));
  }

  @Row(work = "Median of a million doubles with few values", peer = "Commons Numbers `Selection`")
  Race medianFewValues() {
    return median(previous -> random.nextInt(50));
  }

  @Row(work = "Median of a million steps of a random walk", peer = "Commons Numbers `Selection`")
  Race medianWalk() {
    return median(previous -> previous + random.nextGaussian());
  }

  private Race median(DoubleUnaryOperator next) {
    double[] values = DoubleStream.iterate(0, next).limit(scaled(1_000_000)).toArray();
    return Race.of(
        () -> Selection.median(values),
        () -> {
          double[] copy = values.clone();
          int middle = copy.length / 2;
          org.apache.commons.numbers.arrays.Selection.select(copy, new int[] {middle - 1, middle});
          return (copy[middle - 1] + copy[middle]) / 2;
        });
  }

  @Row(work = "Add 10,000 words to an `IndexedList` if absent", peer = "Commons `SetUniqueList`")
  Race indexedList() {
    List<String> words = words();
    return Race.of(
        () -> filled(IndexedList.<String>create(), words, IndexedList::addIfAbsent),
        () -> filled(SetUniqueList.setUniqueList(new ArrayList<String>()), words, List::add));
  }

  @Row(work = "Find a phrase in 10,000 words", peer = "`Collections.indexOfSubList`")
  Race subsequence() {
    List<String> phrase = List.of("the", "terms", "of", "surrender");
    List<String> words = Stream.concat(words().stream(), phrase.stream()).toList();
    return Race.of(
        () -> Subsequence.of(phrase).findIn(words).findFirst().orElse(-1),
        () -> (long) Collections.indexOfSubList(words, phrase));
  }
}
