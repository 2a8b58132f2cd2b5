package org.cookbook4j.benchmarks;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.ParsePosition;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cookbook4j.timemoney.Amounts;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

@Target(workload = "Parse 1,000 amounts such as 1,234,567.89", peer = "a reused `DecimalFormat`")
public class ParseAmounts extends Workload {
  private final DecimalFormat format =
      new DecimalFormat("#,##0.00", DecimalFormatSymbols.getInstance(Locale.US));
  private List<String> texts;

  @Setup
  public void prepare() {
    format.setParseBigDecimal(true);
    texts =
        Stream.generate(
                () ->
                    format.format(
                        BigDecimal.valueOf(
                            Math.round(Math.exp(random.nextDouble(3, 22)))
                                * (random.nextInt(5) == 0 ? -1 : 1),
                            2)))
            .limit(1_000)
            .toList();
    requireSame(ours(), peer());
  }

  @Benchmark
  public Object[] ours() {
    Object[] amounts = new Object[texts.size()];
    for (int i = 0; i < amounts.length; i++) {
      amounts[i] = Amounts.parse(texts.get(i), Locale.US);
    }
    return amounts;
  }

  @Benchmark
  public Object[] peer() {
    Object[] amounts = new Object[texts.size()];
    for (int i = 0; i < amounts.length; i++) {
      amounts[i] = format.parse(texts.get(i), new ParsePosition(0));
    }
    return amounts;
  }
}
