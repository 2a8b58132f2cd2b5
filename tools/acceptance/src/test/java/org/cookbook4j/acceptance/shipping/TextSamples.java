package org.cookbook4j.acceptance.shipping;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cookbook4j.files.ArchiveEntry;
import org.cookbook4j.files.CellFormula;
import org.cookbook4j.files.Crc64;
import org.cookbook4j.files.ExtractOptions;
import org.cookbook4j.files.FileReplacer;
import org.cookbook4j.files.FileWalker;
import org.cookbook4j.files.Glob;
import org.cookbook4j.files.SearchPath;
import org.cookbook4j.files.Table;
import org.cookbook4j.files.TableMapper;
import org.cookbook4j.files.TableReader;
import org.cookbook4j.files.TableRow;
import org.cookbook4j.files.TableWriter;
import org.cookbook4j.files.TextEncoding;
import org.cookbook4j.files.ZipArchive;
import org.cookbook4j.text.Affixes;
import org.cookbook4j.text.Align;
import org.cookbook4j.text.CaselessMap;
import org.cookbook4j.text.CaselessSet;
import org.cookbook4j.text.CaselessString;
import org.cookbook4j.text.CharSet;
import org.cookbook4j.text.CloseMatch;
import org.cookbook4j.text.CloseMatches;
import org.cookbook4j.text.FixedWidth;
import org.cookbook4j.text.HtmlText;
import org.cookbook4j.text.Markup;
import org.cookbook4j.text.Replacer;
import org.cookbook4j.text.Template;
import org.cookbook4j.text.TextCodec;
import org.cookbook4j.text.TextDetector;
import org.cookbook4j.text.TextTable;
import org.cookbook4j.text.TextWrapper;
import org.cookbook4j.text.Translator;
import org.cookbook4j.timemoney.ColumnParsers;

/** Samples of the text and files chapters. */
final class TextSamples {
  private static final String DAYS = "when;amount\n03/04/2021;1,5\n25/04/2021;x\n";

  private TextSamples() {}

  static List<Sample<?>> text() {
    return List.of(
        Sample.of(() -> Affixes.of(".c", ".tar.xz").ignoringCase(), it -> it.suffixOf("X.TAR.XZ")),
        Sample.of(() -> CaselessMap.of(Map.of("Maße", 1)), it -> it.get("MASSE")),
        Sample.of(() -> CaselessSet.of(List.of("Maße")), it -> it.contains("MASSE")),
        Sample.of(() -> CaselessString.of("Maße"), it -> it.equals(CaselessString.of("MASSE"))),
        Sample.of(
            () -> CharSet.whitespace().union(CharSet.of("é")).complement(),
            it -> it.retain("a é😀")),
        Sample.of(() -> CloseMatches.among(List.of("north", "south")), it -> it.best("nroth", 1)),
        Sample.of(
            () -> CloseMatches.ofNames(List.of("Ann Lee", "Bo Lee")).withCutoff(0.3),
            it -> it.scored("LEE, ANN", 2)),
        Sample.of(() -> new CloseMatch("Ann Lee", 0.9), it -> it),
        Sample.of(() -> FixedWidth.atColumns(2, 5).withRest().lenient(), it -> it.cut("abc")),
        Sample.of(
            () -> HtmlText.standard().withWidth(9).withoutLinkTargets(),
            it -> it.render("<a href=/b>ripe figs today</a>")),
        Sample.of(
            () -> Markup.xml().withCharset(StandardCharsets.ISO_8859_1), it -> it.escape("é < €")),
        Sample.of(
            () -> Replacer.of(Map.of("fig", "pear")).wholeWords().ignoringCase(),
            it -> it.apply("FIG figs")),
        Sample.of(
            () -> Template.lenient("{{a}} {{b}}", "{{", "}}").escapingHtml(),
            it -> it.render(Map.of("a", "<"))),
        Sample.of(
            () -> TextCodec.of(StandardCharsets.US_ASCII).replacingWith("#"),
            it -> Arrays.toString(it.encode("né"))),
        Sample.of(
            () -> TextDetector.standard().withThreshold(0.01),
            it -> it.isText(bytes("mostly text\1"))),
        Sample.of(
            () -> TextTable.standard().withHeader("n").withAlignments(Align.RIGHT),
            it -> it.render(List.of(List.of("fig")))),
        Sample.of(
            () -> TextWrapper.ofWidth(8).withIndent("> ").keepingLongWords(),
            it -> it.wrap("a pomegranate")),
        Sample.of(
            () -> Translator.of("ab", "ba").keeping(CharSet.range('a', 'z')),
            it -> it.apply("a-b-c")));
  }

  static List<Sample<?>> files() {
    return List.of(
        Sample.of(
            () -> new ArchiveEntry("a/b", ArchiveEntry.Kind.FILE, 7, Instant.EPOCH), it -> it),
        Sample.of(() -> SearchPath.of(Path.of("bin"), Path.of("lib")), it -> it.entries()),
        Sample.of(() -> new TextEncoding(StandardCharsets.UTF_16LE, true), it -> it),
        Sample.of(
            () -> new CellFormula(List.of(new CellFormula.Range(2, 5, 1, 1)), true),
            CellFormula::toString),
        Sample.of(() -> new CellFormula.Range(2, 5, 1, 1), CellFormula.Range::toString),
        Sample.of(TextSamples::mapper, it -> it.read(file("days.csv", DAYS)).records()),
        Sample.of(
            () -> mapper().read(new ByteArrayInputStream(bytes(DAYS)), "days"), Object::toString),
        Sample.of(
            () -> new TableMapper.Problem("a.csv", 2, "Day", "x", "is bad"), Object::toString),
        Sample.of(() -> firstRow(TableReader.standard()), it -> it.line() + it.get("c")),
        Sample.of(() -> Crc64.nvme().add(bytes("fi")), it -> it.add(bytes("g")).toHex()),
        Sample.of(() -> ExtractOptions.standard().withMaxEntries(1), it -> extractsTwoEntries(it)),
        Sample.of(
            () ->
                FileReplacer.of(Pattern.compile("f(.)g"), "$1é")
                    .withCharset(StandardCharsets.ISO_8859_1),
            it -> replaced(it)),
        Sample.of(
            () -> FileWalker.standard().matching(Glob.of("*.csv")).withMaxDepth(1),
            it -> it.walk(file("a.txt", "").getParent()).count()),
        Sample.of(
            () -> Glob.forPaths("src/**/*.{c,h}").ignoringCase(), it -> it.matches("SRC/a/b.H")),
        Sample.of(
            () -> TableReader.standard().withSeparator('|').withoutHeader(),
            it -> firstRow(it).cells()),
        Sample.of(
            () -> TableWriter.standard().withHeader("a", "b").withSeparator(';').withDecimalComma(),
            it -> it.format(List.of(List.of("=1", 2.5)))));
  }

  static Path file(String name, String text) throws IOException {
    return Files.writeString(Files.createTempDirectory("sample").resolve(name), text);
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static String replaced(FileReplacer replacer) throws IOException {
    var out = new ByteArrayOutputStream();
    replacer.apply(new ByteArrayInputStream(bytes("a fig")), out);
    return Arrays.toString(out.toByteArray());
  }

  record Day(LocalDate date, BigDecimal amount) implements Serializable {}

  private static TableMapper<Day> mapper() {
    return TableMapper.of(Day.class)
        .withAliases("date", "when")
        .withColumnParser(LocalDate.class, ColumnParsers.dates())
        .withColumnParser(BigDecimal.class, ColumnParsers.amounts());
  }

  private static TableRow firstRow(TableReader reader) throws IOException {
    try (Table table = reader.open(file("a.csv", "a,b|c\nd,e|f\n"))) {
      return table.rows().findFirst().orElseThrow();
    }
  }

  private static boolean extractsTwoEntries(ExtractOptions options) throws IOException {
    var zip = new ByteArrayOutputStream();
    try (var out = new ZipOutputStream(zip)) {
      out.putNextEntry(new ZipEntry("a"));
      out.putNextEntry(new ZipEntry("b"));
    }
    try (ZipArchive archive = ZipArchive.of(zip.toByteArray())) {
      archive.extractTo(Files.createTempDirectory("sample"), options);
      return true;
    } catch (IOException overTheLimit) {
      return false;
    }
  }
}
