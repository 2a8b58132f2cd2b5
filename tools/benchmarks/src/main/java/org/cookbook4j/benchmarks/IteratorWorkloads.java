package org.cookbook4j.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.cookbook4j.benchmarks.Race.each;

import com.google.common.base.Splitter;
import com.google.common.collect.Collections2;
import com.google.common.collect.Comparators;
import com.google.common.collect.Iterables;
import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import com.google.common.collect.PeekingIterator;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.DayOfWeek;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import one.util.streamex.StreamEx;
import org.cookbook4j.iterators.Combinatorics;
import org.cookbook4j.iterators.CrossProduct;
import org.cookbook4j.iterators.Groups;
import org.cookbook4j.iterators.Lines;
import org.cookbook4j.iterators.Lookahead;
import org.cookbook4j.iterators.Merge;
import org.cookbook4j.iterators.QueryRow;
import org.cookbook4j.iterators.Ranges;
import org.cookbook4j.iterators.Sequences;
import org.cookbook4j.iterators.SqlQuery;
import org.cookbook4j.iterators.Take;
import org.cookbook4j.iterators.Tee;
import org.cookbook4j.iterators.Unpack;
import org.cookbook4j.iterators.Windows;
import org.cookbook4j.iterators.Zip;
import org.jooq.lambda.Seq;
import org.springframework.jdbc.core.DataClassRowMapper;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** The rows of the iterators chapter. */
final class IteratorWorkloads extends Workloads {
  public record Booking(long id, String shop, DayOfWeek weekday, BigDecimal amount) {}

  private record Event(long time, int source) {}

  /** Passes a source's items to a digest, and returns its value. */
  private static long digest(Consumer<Digest> source) {
    Digest digest = new Digest();
    source.accept(digest);
    return digest.value();
  }

  @Row(work = "Batches of 100 from a stream of 500,000", peer = "Guava `partition`")
  Race batches() {
    return each(
        List.of(sales(500_000)),
        all ->
            digest(
                d ->
                    Windows.batches(all.stream(), 100)
                        .forEach(batch -> d.add(batch.get(99).cents()))),
        all ->
            digest(
                d ->
                    Iterators.partition(all.stream().iterator(), 100)
                        .forEachRemaining(batch -> d.add(batch.get(99).cents()))));
  }

  @Row(work = "Windows of 8 over a list of 200,000", peer = "jOOL `sliding`")
  Race slideOverList() {
    return slide(some(200_000, random::nextInt)::stream);
  }

  @Row(work = "Windows of 8 over 200,000 generated items", peer = "jOOL `sliding`")
  Race slideOverGenerated() {
    return slide(() -> Stream.iterate(1, n -> n * 31 + 7).limit(scaled(200_000)));
  }

  private static Race slide(Supplier<Stream<Integer>> source) {
    return Race.of(
        () ->
            digest(d -> Windows.sliding(source.get(), 8).forEach(window -> window.forEach(d::add))),
        () ->
            digest(
                d -> Seq.seq(source.get()).sliding(8).forEach(window -> window.forEach(d::add))));
  }

  @Row(work = "Merge 64 sources of 200,000 random items", peer = "Guava `mergeSorted`")
  Race mergeRandom() {
    return merge(1, (item, source) -> item, Comparator.<Integer>naturalOrder());
  }

  @Row(work = "Merge 64 sources of 200,000 items in bursts", peer = "Guava `mergeSorted`")
  Race mergeBursts() {
    return merge(20, (item, source) -> item, Comparator.<Integer>naturalOrder());
  }

  @Row(work = "Merge 64 sources of 200,000 records by a key", peer = "Guava `mergeSorted`")
  Race mergeRecords() {
    return merge(1, Event::new, Comparator.comparingLong(Event::time));
  }

  private <T> Race merge(int burst, BiFunction<Integer, Integer, T> item, Comparator<T> order) {
    int[] owners = random.ints(scaled(200_000), 0, 64).toArray();
    List<List<T>> sources =
        IntStream.range(0, 64)
            .mapToObj(
                source ->
                    IntStream.range(0, owners.length)
                        .filter(i -> owners[i / burst] == source)
                        .mapToObj(i -> item.apply(i, source))
                        .toList())
            .toList();
    return Race.of(
        () ->
            digest(
                d ->
                    Merge.sorted(sources.stream().map(List::stream).toList(), order)
                        .forEach(each -> d.add(each.hashCode()))),
        () ->
            digest(
                d ->
                    Iterators.mergeSorted(sources.stream().map(List::iterator).toList(), order)
                        .forEachRemaining(each -> d.add(each.hashCode()))));
  }

  @Row(work = "All permutations of 9, reading their ends", peer = "Guava `permutations`")
  Race permuteEnds() {
    return permute(8);
  }

  @Row(work = "All permutations of 9, reading every item", peer = "Guava `permutations`")
  Race permuteAll() {
    return permute(1);
  }

  /** The two orders differ, so the answer is a sum. Ten items have ten times the permutations. */
  private Race permute(int stride) {
    List<Integer> items = random.ints(scaled(1) > 1 ? 10 : 9, 0, 1_000).boxed().toList();
    ToLongFunction<List<Integer>> score =
        permutation -> {
          long sum = 0;
          for (int i = 0; i < permutation.size(); i += stride) {
            sum = sum * 31 + permutation.get(i);
          }
          return sum;
        };
    return Race.of(
        () -> Combinatorics.permutations(items).mapToLong(score).sum(),
        () -> Collections2.permutations(items).stream().mapToLong(score).sum());
  }

  @Row(work = "All pairs of 150 words", peer = "Guava `combinations`")
  Race combinations() {
    List<String> keys = keys().subList(0, (int) Math.sqrt(scaled(22_500)));
    ToIntFunction<Collection<String>> letters = pair -> pair.iterator().next().length();
    return Race.of(
        () -> Combinatorics.combinations(keys, 2).mapToInt(letters).sum(),
        () -> Sets.combinations(new LinkedHashSet<>(keys), 2).stream().mapToInt(letters).sum());
  }

  @Row(work = "A cross product of three lists of 30", peer = "Guava `cartesianProduct`")
  Race crossProduct() {
    List<String> keys = keys();
    List<List<String>> lists =
        List.of(keys.subList(0, scaled(30)), keys.subList(30, 60), keys.subList(60, 90));
    ToIntFunction<List<String>> letters =
        three -> three.get(0).length() + three.get(1).length() * three.get(2).length();
    return Race.of(
        () -> CrossProduct.ofCollections(lists).mapToInt(letters).sum(),
        () -> Lists.cartesianProduct(lists).stream().mapToInt(letters).sum());
  }

  @Row(work = "Zip two streams of 10,000", peer = "Guava `Streams.zip`")
  Race zip() {
    List<String> words = words();
    List<Sale> sales = sales(10_000);
    return Race.of(
        () -> Zip.shortest(words.stream(), sales.stream(), Map::entry).toList(),
        () -> Streams.zip(words.stream(), sales.stream(), Map::entry).toList());
  }

  @Row(work = "Group 10,000 neighbours by a key", peer = "StreamEx `groupRuns`")
  Race adjacent() {
    return each(
        List.of(sales(10_000).stream().sorted(Comparator.comparing(Sale::shop)).toList()),
        all -> Groups.adjacent(all.stream(), Sale::shop).map(Map.Entry::getValue).toList(),
        all -> StreamEx.of(all).groupRuns((a, b) -> a.shop().equals(b.shop())).toList());
  }

  @Row(work = "Split 10,000 words into rising runs", peer = "StreamEx `groupRuns`")
  Race splitWhen() {
    return each(
        List.of(words()),
        all -> Groups.splitWhen(all.stream(), (a, b) -> a.length() > b.length()).toList(),
        all -> StreamEx.of(all).groupRuns((a, b) -> a.length() <= b.length()).toList());
  }

  @Row(work = "Running totals of 10,000 numbers", peer = "StreamEx `prefix`")
  Race runningTotals() {
    return each(
        List.of(some(10_000, () -> random.nextLong(1_000))),
        all -> Groups.runningTotals(all.stream(), Long::sum).toList(),
        all -> StreamEx.of(all).prefix(Long::sum).toList());
  }

  @Row(work = "Check the order of 5,000 words", peer = "Guava `isInOrder`")
  Race isSorted() {
    return each(
        List.of(keys().stream().sorted().toList()),
        all -> Sequences.isSorted(all, Comparator.naturalOrder()),
        all -> Comparators.isInOrder(all, Comparator.naturalOrder()));
  }

  @Row(work = "Peek at each of 10,000 words", peer = "Guava `peekingIterator`")
  Race lookahead() {
    return each(
        List.of(words()),
        all -> {
          Lookahead<String> in = Lookahead.of(all);
          return peekAtEach(in, in::peek);
        },
        all -> {
          PeekingIterator<String> in = Iterators.peekingIterator(all.iterator());
          return peekAtEach(in, in::peek);
        });
  }

  private static long peekAtEach(Iterator<String> words, Supplier<?> peek) {
    long sum = 0;
    while (words.hasNext()) {
      sum += Objects.hashCode(peek.get()) + words.next().length();
    }
    return sum;
  }

  @Row(work = "Read 10,000 words twice from one source", peer = "jOOL `duplicate`")
  Race tee() {
    return each(
        List.of(words()),
        all -> Tee.of(all.stream(), 2).stream().map(Stream::toList).toList(),
        all -> Seq.seq(all).duplicate().map((a, b) -> List.of(a.toList(), b.toList())));
  }

  @Row(work = "Take the only item of 10,000 lists", peer = "Guava `getOnlyElement`")
  Race only() {
    return each(words().stream().map(List::of).toList(), Unpack::one, Iterables::getOnlyElement);
  }

  @Row(work = "Take three words of 2,000 lists", peer = "`Stream.limit`")
  Race take() {
    return each(
        lines().stream().map(Splitter.on(' ')::splitToList).toList(),
        all -> Take.atMost(all, 3),
        all -> all.stream().limit(3).toList());
  }

  @Row(work = "Count to 10,000 in quarters", peer = "`IntStream.range` and a product")
  Race ranges() {
    int end = scaled(10_000);
    return Race.of(
        () -> Ranges.of(0, end, 0.25).toArray(),
        () -> IntStream.range(0, 4 * end).mapToDouble(i -> i * 0.25).toArray());
  }

  @Row(work = "Turn blocks of 4 KiB into lines", peer = "`BufferedReader.lines`")
  Race linesOfBlocks() {
    List<byte[]> blocks =
        Splitter.fixedLength(4096)
            .splitToStream(prose())
            .map(block -> block.getBytes(UTF_8))
            .toList();
    return Race.of(
        () -> Lines.fromBytes(blocks.stream(), UTF_8).toList(),
        () ->
            new BufferedReader(
                    new InputStreamReader(
                        new SequenceInputStream(
                            Collections.enumeration(
                                Lists.transform(blocks, ByteArrayInputStream::new))),
                        UTF_8))
                .lines()
                .toList());
  }

  @Row(work = "Stream 5,000 rows of H2 as maps", peer = "Spring `ColumnMapRowMapper`")
  Race queryMaps() throws SQLException {
    Connection database = bookings();
    JdbcTemplate spring = new JdbcTemplate(new SingleConnectionDataSource(database, true));
    return Race.of(
        () -> SqlQuery.of("table bookings").stream(database).map(QueryRow::toMap).toList(),
        () -> spring.queryForList("table bookings"));
  }

  @Row(work = "Stream 5,000 rows of H2 as records", peer = "Spring `DataClassRowMapper`")
  Race queryRecords() throws SQLException {
    Connection database = bookings();
    JdbcTemplate spring = new JdbcTemplate(new SingleConnectionDataSource(database, true));
    return Race.of(
        () -> SqlQuery.of("table bookings").records(database, Booking.class).toList(),
        () -> spring.query("table bookings", new DataClassRowMapper<>(Booking.class)));
  }

  private Connection bookings() throws SQLException {
    Connection database = DriverManager.getConnection("jdbc:h2:mem:");
    JdbcTemplate spring = new JdbcTemplate(new SingleConnectionDataSource(database, true));
    spring.execute(
        "create table bookings (id bigint, shop varchar, weekday varchar, amount decimal(9, 2))");
    for (Sale sale : sales(5_000)) {
      spring.update(
          "insert into bookings values (?, ?, ?, ?)",
          sale.id(),
          sale.shop(),
          any(List.of(DayOfWeek.values())).name(),
          BigDecimal.valueOf(sale.cents(), 2));
    }
    return database;
  }
}
