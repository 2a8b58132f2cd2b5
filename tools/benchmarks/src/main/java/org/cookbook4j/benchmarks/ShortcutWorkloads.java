package org.cookbook4j.benchmarks;

import static org.cookbook4j.benchmarks.Race.each;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.google.common.base.Splitter;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.collections4.MapUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.builder.ToStringBuilder;
import org.apache.commons.lang3.builder.ToStringStyle;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.cookbook4j.algorithms.Bag;
import org.cookbook4j.oop.Records;
import org.cookbook4j.shortcuts.BraceFormat;
import org.cookbook4j.shortcuts.Catching;
import org.cookbook4j.shortcuts.Copies;
import org.cookbook4j.shortcuts.Grids;
import org.cookbook4j.shortcuts.Items;
import org.cookbook4j.shortcuts.ListMultiMap;
import org.cookbook4j.shortcuts.MapAlgebra;
import org.cookbook4j.shortcuts.Nested;
import org.cookbook4j.shortcuts.OrderedMaps;
import org.cookbook4j.shortcuts.Pretty;
import org.cookbook4j.shortcuts.Printf;
import org.cookbook4j.shortcuts.SetMultiMap;
import org.cookbook4j.shortcuts.Slice;
import org.cookbook4j.shortcuts.TypeDispatcher;
import org.cookbook4j.shortcuts.WeightedChoice;
import org.jspecify.annotations.Nullable;

/** The rows of the shortcuts chapter. */
final class ShortcutWorkloads extends Workloads {
  private static final String FORMAT = "%5d %-12s %9.2f";

  @Row(work = "Deep copy of a tree of 10,000 objects", peer = "Kryo `copy`")
  Race copyTree() {
    return copy(List.of(Graphs.tree(scaled(5_000), random)));
  }

  @Row(work = "Deep copy of a list of 1,250 orders", peer = "Kryo `copy`")
  Race copyOrders() {
    return copy(List.of(new ArrayList<>(some(1_250, () -> Graphs.order(random)))));
  }

  @Row(work = "Deep copy of 1,000 orders, one at a time", peer = "Kryo `copy`")
  Race copyEachOrder() {
    return copy(some(1_000, () -> Graphs.order(random)));
  }

  private static Race copy(List<?> graphs) {
    return Race.<Object>each(graphs, Copies::deep, Graphs.kryo()::copy).comparingText();
  }

  @Row(work = "Shallow copy of 1,000 objects", peer = "Kryo `copyShallow`")
  Race copyShallow() {
    return each(some(1_000, () -> Graphs.line(random)), Copies::shallow, Graphs.kryo()::copyShallow)
        .comparingText();
  }

  @Row(work = "Format 1,000 lines with `Printf`", peer = "`String.format`")
  Race printf() {
    return each(
        sales(1_000),
        s -> Printf.format(FORMAT, s.id(), s.shop(), s.cents() / 100.0),
        ShortcutWorkloads::formatted);
  }

  @Row(work = "Format 1,000 lines with a parsed `BraceFormat`", peer = "`String.format`")
  Race braces() {
    BraceFormat format = BraceFormat.of("{:5d} {:<12} {:9.2f}");
    return each(
        sales(1_000),
        s -> format.format(s.id(), s.shop(), s.cents() / 100.0),
        ShortcutWorkloads::formatted);
  }

  private static String formatted(Sale sale) {
    return String.format(Locale.ROOT, FORMAT, sale.id(), sale.shop(), sale.cents() / 100.0);
  }

  @Row(work = "Pretty-print 1,000 records", peer = "Commons Lang `reflectionToString`")
  Race prettyRecords() {
    return each(
            sales(1_000),
            Pretty.standard()::format,
            s -> ToStringBuilder.reflectionToString(s, ToStringStyle.SHORT_PREFIX_STYLE))
        .comparing(text -> Bag.of(List.of(text.toString().split("\\W+", -1))));
  }

  @Row(work = "Pretty-print a list of 1,000 maps", peer = "Jackson's pretty printer")
  Race prettyMaps() {
    ObjectWriter jackson = new ObjectMapper().writerWithDefaultPrettyPrinter();
    List<?> maps = sales(1_000).stream().map(Records::toMap).toList();
    return each(List.of(maps), Pretty.standard()::format, jackson::writeValueAsString)
        .comparingTextWithout("\\W");
  }

  @Row(work = "Get the last of 2,000 lists", peer = "Guava `Iterables.getLast`")
  Race at() {
    return each(
        wordsOfLines(),
        list -> Items.atOrDefault(list, -1, ""),
        list -> Iterables.getLast(list, ""));
  }

  private List<List<String>> wordsOfLines() {
    return lines().stream().map(Splitter.on(' ')::splitToList).toList();
  }

  @Row(work = "Number 10,000 words", peer = "Guava `mapWithIndex`")
  Race enumerate() {
    return each(
        List.of(words()),
        all -> Items.enumerate(all).mapToLong(w -> w.index() * w.item().length()).sum(),
        all ->
            Streams.mapWithIndex(all.stream(), Map::entry)
                .mapToLong(w -> w.getValue() * w.getKey().length())
                .sum());
  }

  @Row(work = "Flatten 2,000 lists", peer = "`Stream.flatMap`")
  Race flatten() {
    return each(
        List.of(wordsOfLines()),
        all -> Nested.flatten(all).toList(),
        all -> all.stream().flatMap(List::stream).toList());
  }

  @Row(work = "Transpose 1,000 rows of three", peer = "two nested streams")
  Race transpose() {
    List<List<Object>> rows =
        sales(1_000).stream().map(s -> List.<Object>of(s.shop(), s.cents(), s.id())).toList();
    return Race.of(
        () -> Grids.transpose(rows),
        () ->
            IntStream.range(0, 3)
                .mapToObj(i -> rows.stream().map(row -> row.get(i)).toList())
                .toList());
  }

  @Row(work = "Slice 2,000 lines", peer = "Commons Lang `substring`")
  Race sliceText() {
    Slice slice = Slice.of(2, -2);
    return each(lines(), slice::apply, line -> StringUtils.substring(line, 2, -2));
  }

  @Row(work = "Slice 2,000 lists", peer = "a copy of a `subList`")
  Race sliceLists() {
    Slice slice = Slice.parse("1:");
    return each(
        wordsOfLines(), slice::apply, list -> new ArrayList<>(list.subList(1, list.size())));
  }

  @Row(work = "Put 10,000 sales in a `ListMultiMap`", peer = "Guava `ArrayListMultimap`")
  Race listMultiMap() {
    List<Sale> sales = sales(10_000);
    return Race.of(
        () ->
            filled(ListMultiMap.<String, Sale>create(), sales, (map, s) -> map.put(s.shop(), s))
                .asMap(),
        () ->
            filled(
                    ArrayListMultimap.<String, Sale>create(),
                    sales,
                    (map, s) -> map.put(s.shop(), s))
                .asMap());
  }

  @Row(work = "Put 10,000 words in a `SetMultiMap`", peer = "Guava `LinkedHashMultimap`")
  Race setMultiMap() {
    List<String> words = words();
    return Race.of(
        () ->
            filled(SetMultiMap.<Integer, String>create(), words, (map, w) -> map.put(w.length(), w))
                .asMap(),
        () ->
            filled(
                    LinkedHashMultimap.<Integer, String>create(),
                    words,
                    (map, w) -> map.put(w.length(), w))
                .asMap());
  }

  @Row(work = "Look up 10,000 words in a `ListMultiMap`", peer = "Guava `ArrayListMultimap`")
  Race multiMapGet() {
    ListMultiMap<String, Sale> ours =
        sales(1_000).stream().collect(ListMultiMap.toMultiMap(Sale::shop, s -> s));
    ListMultimap<String, Sale> peer = ArrayListMultimap.create();
    ours.asMap().forEach(peer::putAll);
    return each(words(), word -> ours.get(word).size(), word -> peer.get(word).size());
  }

  private Map<String, String> shouted(List<String> keys) {
    return new LinkedHashMap<>(Maps.toMap(keys, key -> key.toUpperCase(Locale.ROOT)));
  }

  @Row(work = "Invert a map of 5,000", peer = "Commons `MapUtils.invertMap`")
  Race invert() {
    return each(List.of(shouted(keys())), MapAlgebra::invert, MapUtils::invertMap);
  }

  @Row(work = "Unite two maps of 5,000", peer = "a copy and `Map.merge`")
  Race union() {
    Map<String, String> first = shouted(keys());
    Map<String, String> second =
        shouted(
            Debian.dictionary().subList(0, scaled(5_000)).stream()
                .map(key -> key.replace('e', 'a'))
                .toList());
    return Race.of(
        () -> MapAlgebra.union(first, second, (a, b) -> b),
        () -> {
          Map<String, String> both = new LinkedHashMap<>(first);
          second.forEach((key, value) -> both.merge(key, value, (a, b) -> b));
          return both;
        });
  }

  @Row(work = "Select two keys from 1,000 maps", peer = "a copy of Guava `filterKeys`")
  Race select() {
    Set<String> keys = ImmutableSet.of("shop", "id");
    return each(
        sales(1_000).stream().map(Records::toMap).toList(),
        map -> MapAlgebra.select(map, keys),
        map -> new LinkedHashMap<>(Maps.filterKeys(map, keys::contains)));
  }

  @Row(work = "Zip headings with 1,000 rows", peer = "a loop into a `LinkedHashMap`")
  Race zipMaps() {
    List<String> headings = List.of("shop", "cents", "id");
    return each(
        sales(1_000).stream().map(Records::toList).toList(),
        row -> OrderedMaps.zip(headings, row),
        row -> {
          Map<String, @Nullable Object> map = new LinkedHashMap<>();
          for (int i = 0; i < headings.size(); i++) {
            map.put(headings.get(i), row.get(i));
          }
          return map;
        });
  }

  @Row(work = "Pick 10,000 words by weight", peer = "Commons RNG's alias sampler")
  Race weightedChoice() {
    List<String> keys = keys();
    double[] weights = keys.stream().mapToDouble(String::length).toArray();
    WeightedChoice<String> ours = WeightedChoice.of(keys, weights);
    DiscreteSampler peer = AliasMethodDiscreteSampler.of(random::nextLong, weights);
    return each(words(), w -> ours.pick(random), w -> keys.get(peer.sample()))
        .eachPassing(picks -> Set.copyOf(keys).containsAll((List<?>) picks));
  }

  @Row(work = "Dispatch 3,000 values by type", peer = "a chain of `instanceof`")
  Race dispatchByType() {
    TypeDispatcher<Integer> sizes =
        TypeDispatcher.<Integer>create()
            .withHandler(CharSequence.class, CharSequence::length)
            .withHandler(Number.class, n -> 8)
            .withHandler(Object.class, o -> 0);
    return each(
        sales(1_000).stream().flatMap(s -> Stream.<Object>of(s, s.shop(), s.id())).toList(),
        sizes::apply,
        value ->
            value instanceof CharSequence text ? text.length() : value instanceof Number ? 8 : 0);
  }

  @Row(work = "Catch around 1,000 numbers, a tenth of them bad", peer = "Commons Lang `toInt`")
  Race catching() {
    Catching catching = Catching.of(NumberFormatException.class);
    return each(
        some(1_000, () -> random.nextInt(10) == 0 ? "n/a" : "" + random.nextInt(10_000)),
        text -> catching.orElse(0, () -> Integer.parseInt(text)),
        NumberUtils::toInt);
  }
}
