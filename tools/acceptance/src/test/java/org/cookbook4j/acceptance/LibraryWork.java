package org.cookbook4j.acceptance;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.cookbook4j.algorithms.Memo;
import org.cookbook4j.decorators.Decorators;
import org.cookbook4j.decorators.Memoize;
import org.cookbook4j.files.Documents;
import org.cookbook4j.files.PlainData;
import org.cookbook4j.files.TableWriter;
import org.cookbook4j.files.Tar;
import org.cookbook4j.files.TextFiles;
import org.cookbook4j.sorting.KeyOrder;
import org.cookbook4j.sorting.NameIndex;
import org.cookbook4j.text.DisplayWidth;
import org.cookbook4j.text.HtmlText;
import org.cookbook4j.text.Markup;
import org.cookbook4j.text.TextWrapper;
import org.cookbook4j.timemoney.Allocation;
import org.cookbook4j.timemoney.DateParser;
import org.cookbook4j.timemoney.Holidays;
import org.cookbook4j.timemoney.RateFeed;
import org.joda.money.Money;

/** Saves the results of work that goes through each outside library. */
final class LibraryWork {
  private static final List<String> RESULTS = new ArrayList<>();

  private LibraryWork() {}

  /** Takes the folder of the files chapter's test resources, and an empty folder. */
  public static void main(String[] arguments) throws IOException {
    Path scratch = Path.of(arguments[1]);
    text();
    files(Path.of(arguments[0]), scratch);
    timeAndMoney(scratch);
    show(KeyOrder.collating(Locale.forLanguageTag("sv")).sorted(List.of("ö", "z", "a")));
    show(NameIndex.of(Locale.GERMAN).group(List.of("Jo Özil", "Al Zorn")));
    AtomicInteger calls = new AtomicInteger();
    Memo<String, Integer> memo =
        Memo.<String, Integer>of(key -> calls.incrementAndGet())
            .withMaxSize(9)
            .withExpiry(Duration.ofDays(1));
    show(memo.apply("a") + memo.apply("a"));
    Counter counter = Decorators.create(Counter.class);
    show(counter.next() + counter.next());
    Files.write(scratch.resolve("results"), RESULTS);
  }

  static class Counter {
    private int calls;

    @Memoize
    int next() {
      return ++calls;
    }
  }

  private static void text() {
    show(DisplayWidth.of("日本👩‍👩‍👧"));
    show(TextWrapper.ofWidth(8).wrap("well-known words 日本語の文章です"));
    show(
        HtmlText.standard()
            .render(
                "<h1>Figs</h1><ol><li>ripe<li><a href=/b>dry</a></ol><table><tr><th>a<td>1</table><pre> x</pre>"));
    show(Markup.html().unescape("&notin; &amp &#0; &#x80;"));
    show(Markup.html().withCharset(StandardCharsets.US_ASCII).escape("né < 😀"));
  }

  private static void files(Path resources, Path scratch) throws IOException {
    for (String name :
        List.of(
            "documents/recipe.pdf",
            "documents/recipe.doc",
            "documents/signs.doc",
            "workbooks/kinds.xls",
            "workbooks/kinds.xlsx")) {
      show(Documents.text(resources.resolve(name)));
    }
    TableWriter.standard()
        .withHeader("a", "b")
        .write(scratch.resolve("out.xlsx"), List.of(List.of("x\ny", 4.5)));
    show(Documents.text(scratch.resolve("out.xlsx")));
    show(
        Documents.text(
            Files.writeString(
                scratch.resolve("a.eml"),
                "From: a@example.org\r\nSubject: =?UTF-8?Q?caf=C3=A9?=\r\nMIME-Version: 1.0\r\nContent-Type: text/html\r\n\r\n<p>Ripe <b>figs</b>")));
    show(
        TextFiles.read(
            new ByteArrayInputStream(
                "В саду созрели яблоки, груши и сливы, и мы варим варенье".getBytes("KOI8-R"))));
    show(PlainData.load(resources.resolve("data/version-1.cbor")).getClass());
    show(
        HexFormat.of()
            .formatHex(PlainData.toBytes(List.of(BigInteger.TEN.pow(30).negate(), 2.5, "é"))));
    Path packed = Files.createDirectory(scratch.resolve("packed"));
    Files.writeString(packed.resolve("a.txt"), "figs");
    for (String suffix : List.of("gz", "bz2", "xz")) {
      Tar.create(packed, scratch.resolve("a.tar." + suffix));
      Tar.extract(scratch.resolve("a.tar." + suffix), scratch.resolve(suffix));
      show(Files.readString(scratch.resolve(suffix).resolve("packed/a.txt")));
    }
  }

  private static void timeAndMoney(Path scratch) throws IOException {
    LocalDate day = LocalDate.of(2021, 1, 1);
    show(Holidays.ofRegion("DE-BY-MU").datesBetween(day, day.plusYears(1)));
    show(
        DateParser.standard()
            .withLocale(Locale.FRANCE)
            .withReference(day.atTime(9, 0))
            .parse("il y a 3 jours"));
    show(Allocation.split(Money.parse("EUR 1.00"), 3));
    Path feed =
        Files.writeString(
            scratch.resolve("rates.json"),
            "{\"observations\": [{\"d\": \"2021-01-04\", \"FXUSDCAD\": {\"v\": \"1.25\"}}]}");
    show(RateFeed.of(feed).latest().rate("USD", "CAD"));
  }

  private static void show(Object result) {
    RESULTS.add(String.valueOf(result));
  }
}
