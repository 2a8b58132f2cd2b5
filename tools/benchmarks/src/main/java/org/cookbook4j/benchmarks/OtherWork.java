package org.cookbook4j.benchmarks;

import com.google.common.collect.Collections2;
import com.google.common.collect.Comparators;
import com.google.common.collect.Iterables;
import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import com.google.common.collect.Ordering;
import com.google.common.xml.XmlEscapers;
import com.hankcs.algorithm.AhoCorasickDoubleArrayTrie;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.ParsePosition;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import net.greypanther.natsort.CaseInsensitiveSimpleNaturalComparator;
import net.greypanther.natsort.SimpleNaturalComparator;
import org.aopalliance.intercept.MethodInvocation;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.WordUtils;
import org.cookbook4j.algorithms.Bag;
import org.cookbook4j.algorithms.Memo;
import org.cookbook4j.decorators.Call;
import org.cookbook4j.decorators.DecoratorSet;
import org.cookbook4j.decorators.Memoize;
import org.cookbook4j.iterators.Combinatorics;
import org.cookbook4j.iterators.Merge;
import org.cookbook4j.iterators.Windows;
import org.cookbook4j.shortcuts.BraceFormat;
import org.cookbook4j.shortcuts.Printf;
import org.cookbook4j.sorting.NaturalOrder;
import org.cookbook4j.sorting.Selection;
import org.cookbook4j.sorting.SortedList;
import org.cookbook4j.text.Markup;
import org.cookbook4j.text.Replacer;
import org.cookbook4j.text.TextWrapper;
import org.cookbook4j.text.Translator;
import org.cookbook4j.timemoney.Amounts;
import org.cookbook4j.timemoney.DateParser;
import org.jooq.lambda.Seq;
import org.jspecify.annotations.Nullable;

/**
 * Sends other types, comparators and options through both sides of the workloads before any timing,
 * as the rest of an application would. The compiler then cannot fit the code to one workload.
 */
// The types that Error Prone would simplify are the variety that this class is for.
@SuppressWarnings({"JdkObsolete", "UnnecessaryAsync", "UnnecessaryStringBuilder"})
final class OtherWork {
  private static final int ROUNDS = 12;
  private static volatile @Nullable Object sink;

  private final List<String> words = Debian.WORDS.subList(0, 3_000);
  private final List<String> texts =
      Debian.PARAGRAPHS.stream()
          .limit(100)
          .flatMap(text -> Stream.of(text, text.replace("e", "é"), text.replace("the", "日本語")))
          .toList();
  private final List<Sale> sales = Sale.some(3_000, new SplittableRandom(1));

  private OtherWork() {}

  static void run() {
    OtherWork work = new OtherWork();
    for (int round = 0; round < ROUNDS; round++) {
      work.onItems(work.words, Comparator.naturalOrder());
      work.onItems(new LinkedList<>(work.words), String.CASE_INSENSITIVE_ORDER);
      work.onItems(
          work.sales, Comparator.comparing(Sale::shop).thenComparingLong(Sale::id).reversed());
      work.onItems(
          work.sales,
          Comparator.comparingInt((Sale sale) -> sale.shop().length()).thenComparing(Sale::cents));
      work.onItems(work.words.stream().map(String::hashCode).toList(), Comparator.naturalOrder());
      work.onItems(
          work.sales.stream().map(sale -> LocalDate.ofEpochDay(sale.cents())).toList(),
          Comparator.comparingInt(LocalDate::getYear).thenComparing(LocalDate::getMonth));
      work.onText();
      work.onNumbersAndDates();
    }
    work.onInterceptors();
  }

  private <T> void onItems(List<T> items, Comparator<? super T> order) {
    use(Selection.smallest(items, 10, order), Ordering.from(order).leastOf(items, 10));
    use(
        items.stream().collect(Selection.toSmallest(10, order)),
        items.stream().collect(Comparators.least(10, order)));
    SortedList<T> list = SortedList.withOrder(order);
    Set<T> set = new TreeSet<>(order);
    use(list.addAll(items), set.addAll(items));
    use(
        Merge.sorted(List.of(list.stream(), set.stream()), order).toList(),
        Lists.newArrayList(Iterators.mergeSorted(List.of(list.iterator(), set.iterator()), order)));
    use(
        Windows.batches(items.stream(), 7).toList(),
        Lists.newArrayList(Iterators.partition(items.stream().iterator(), 7)));
    use(
        Windows.sliding(items.stream(), 3).toList(),
        Seq.seq(items.stream()).sliding(3).map(window -> window.toList()).toList());
    use(
        Combinatorics.permutations(items.subList(0, 6), 6).map(List::hashCode).toList(),
        Collections2.permutations(items.subList(0, 6)).stream().map(List::hashCode).toList());
    Memo<T, Integer> memo = Memo.of(Object::hashCode);
    Map<T, Integer> map = new ConcurrentHashMap<>();
    Object2IntOpenHashMap<T> counts = new Object2IntOpenHashMap<>();
    for (T item : Iterables.concat(items, items)) {
      use(memo.apply(item), map.computeIfAbsent(item, Object::hashCode), counts.addTo(item, 1));
    }
    use(Bag.of(items));
  }

  private void onText() {
    Map<String, String> pairs =
        new TreeMap<>(Map.of("of", "av", "licénsé", "lisens", "日本", "Japan"));
    Replacer replacer = Replacer.of(pairs);
    Replacer loose = replacer.ignoringCase().wholeWords();
    AhoCorasickDoubleArrayTrie<String> trie = new AhoCorasickDoubleArrayTrie<>();
    trie.build(pairs);
    Translator translator = Translator.of("é日", "e月");
    for (String text : texts) {
      use(replacer.apply(text), loose.apply(new StringBuilder(text)), trie.parseText(text));
      use(
          Markup.xml().escape(new StringBuilder(text)),
          Markup.html().withCharset(StandardCharsets.US_ASCII).escape(text));
      use(
          XmlEscapers.xmlContentEscaper().escape(text),
          XmlEscapers.xmlAttributeEscaper().escape(text));
      use(
          TextWrapper.ofWidth(40).withIndent("> ").wrap(text),
          WordUtils.wrap(text, 40, "\n> ", false));
      use(translator.apply(text), StringUtils.replaceChars(text, "é日", "e月"));
    }
    for (NaturalOrder order :
        List.of(
            NaturalOrder.standard().ignoringCase(), NaturalOrder.standard().signed().decimal())) {
      use(order.sorted(texts), texts.stream().map(StringBuilder::new).sorted(order).toList());
    }
    use(texts.stream().sorted(CaseInsensitiveSimpleNaturalComparator.getInstance()).toList());
    use(
        texts.stream()
            .map(StringBuilder::new)
            .sorted(SimpleNaturalComparator.getInstance())
            .toList());
  }

  private void onNumbersAndDates() {
    BraceFormat braces = BraceFormat.of("{:x} {:>8} {:.3e} {:,.1f}");
    DecimalFormat german =
        new DecimalFormat("#,##0.00 €", DecimalFormatSymbols.getInstance(Locale.GERMANY));
    DateParser french = DateParser.standard().withLocale(Locale.FRANCE);
    DateTimeFormatter wordy = DateTimeFormatter.ofPattern("d MMMM yyyy", Locale.FRANCE);
    for (Sale sale : sales.subList(0, 500)) {
      Object[] values = {sale.cents(), sale, sale.cents() / 7.0, BigDecimal.valueOf(sale.id())};
      use(
          Printf.format("%x %8s %.3e %.1f", values),
          braces.format(values),
          String.format(Locale.ROOT, "%x %8s %.3e %.1f", values));
      String amount = german.format(sale.cents() / 10.0);
      use(Amounts.parse(amount, Locale.GERMANY), german.parse(amount, new ParsePosition(0)));
      String date = wordy.format(LocalDate.ofEpochDay(sale.cents() / 4));
      use(french.parse(date), LocalDate.parse(date, wordy));
    }
  }

  public static class Counter {
    public int next(int count) {
      return count + 1;
    }

    @Memoize
    public String label(int count, String unit) {
      return count + unit;
    }

    @Memoize
    public long twice(long count) {
      return 2 * count;
    }
  }

  private void onInterceptors() {
    List<Counter> counters =
        List.of(
            DecoratorSet.standard().around(Call::proceed).create(Counter.class),
            DecoratorSet.standard()
                .around(call -> use(call.method(), call.proceed()))
                .create(Counter.class),
            DecoratorSet.standard()
                .around(call -> use(call.arguments(), call.proceed()))
                .create(Counter.class),
            DecoratorWorkloads.advised(Counter.class, MethodInvocation::proceed),
            DecoratorWorkloads.advised(
                Counter.class, call -> use(call.getMethod(), call.proceed())),
            DecoratorWorkloads.advised(
                Counter.class, call -> use(call.getArguments(), call.proceed())));
    for (int count = 0; count < 20_000; count++) {
      for (Counter counter : counters) {
        use(counter.next(count), counter.label(count % 50, "kg"), counter.twice(count % 50));
      }
    }
  }

  /** Keeps the results from being optimized away, and returns the last. */
  private static @Nullable Object use(@Nullable Object... results) {
    for (Object result : results) {
      sink = result;
    }
    return sink;
  }
}
