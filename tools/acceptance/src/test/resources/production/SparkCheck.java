import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.*;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.cookbook4j.acceptance.shipping.Sample;

/** Compares the job with plain arithmetic on the values that its input was written from. */
public class SparkCheck {
  public static void main(String[] arguments) throws Exception {
    SparkConf settings =
        new SparkConf()
            .setAppName("check")
            .setMaster("local[2]")
            .set("spark.serializer", arguments[0])
            .set("spark.ui.enabled", "false")
            .set("spark.log.level", "ERROR")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.driver.bindAddress", "127.0.0.1");
    try (JavaSparkContext spark = new JavaSparkContext(settings)) {
      checkJob(spark);
      checkTools(spark);
    }
  }

  private static void checkJob(JavaSparkContext spark) {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>();
    List<BigDecimal> amounts = new ArrayList<>();
    Map<YearMonth, Long> months = new HashMap<>();
    BigDecimal weight = BigDecimal.ZERO;
    for (int i = 0; i < 20_000; i++) {
      LocalDate day = LocalDate.of(2024, 1, 1).plusDays(random.nextInt(700));
      BigDecimal amount = BigDecimal.valueOf(random.nextInt(900_000_000), 2);
      // Weights of very different sizes make an ordinary sum depend on the partitions.
      double kilos = Math.scalb(random.nextGaussian(), random.nextInt(60));
      String form = i % 2 == 0 ? "dd.MM.yyyy" : "d. MMMM yyyy";
      String date = day.format(DateTimeFormatter.ofPattern(form, Locale.GERMANY));
      lines.add(String.format(Locale.GERMANY, "%s;%,.2f €;%s", date, amount, kilos));
      amounts.add(amount);
      months.merge(YearMonth.from(day), 1L, Long::sum);
      weight = weight.add(new BigDecimal(kilos));
    }
    amounts.sort(Comparator.reverseOrder());

    SalesJob.Totals totals = SalesJob.run(spark.parallelize(lines, 7));

    agree(months, totals.salesByMonth.toMap());
    agree(amounts.subList(0, 3), totals.largest.toList());
    agree(amounts.stream().reduce(BigDecimal.ZERO, BigDecimal::add), totals.revenue);
    agree(weight.doubleValue(), totals.kilos.doubleValue());
    System.out.println(totals.salesByMonth.total() + " sales agree");
  }

  /** A task's result goes through the configured serializer, even in local mode. */
  private static void checkTools(JavaSparkContext spark) throws Exception {
    List<Sample<?>> samples = Sample.all();
    List<Integer> positions = IntStream.range(0, samples.size()).boxed().toList();
    List<Object> copies =
        spark.parallelize(positions, 2).<Object>map(i -> Sample.all().get(i).make()).collect();
    for (int i : positions) {
      samples.get(i).check(copies.get(i));
    }
    System.out.println(copies.size() + " tools agree");
  }

  private static void agree(Object expected, Object actual) {
    if (!expected.equals(actual)) {
      throw new AssertionError("Spark gives " + actual + ", not " + expected);
    }
  }
}
