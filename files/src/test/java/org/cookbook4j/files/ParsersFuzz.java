package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever the input, a parser gives a result or its documented exception, and does so soon. */
class ParsersFuzz {
  private static final int MOST_ROWS = 10_000;
  private static final List<Part> DOCUMENT_PARTS =
      parts("documents/", "recipe.docx", "signs.docx", "signs.odt", "talk.pptx");
  private static final List<Part> WORKBOOK_PARTS = parts("workbooks/", "kinds.xlsx", "kinds.ods");

  /** A part of a zipped file. It is changed before zipping, as the checksum would reject it. */
  private record Part(Map<String, byte[]> file, String name) {
    byte[] replacedBy(byte[] content) throws IOException {
      var bytes = new ByteArrayOutputStream();
      try (var zip = new ZipOutputStream(bytes)) {
        zip.setLevel(0);
        for (Map.Entry<String, byte[]> part : file.entrySet()) {
          zip.putNextEntry(new ZipEntry(part.getKey()));
          zip.write(part.getKey().equals(name) ? content : part.getValue());
        }
      }
      return bytes.toByteArray();
    }
  }

  private static List<Part> parts(String folder, String... names) {
    List<Part> parts = new ArrayList<>();
    try {
      for (String name : names) {
        ZipArchive zip = ZipArchive.of(Fixtures.resource(folder + name));
        Map<String, byte[]> file = new LinkedHashMap<>();
        for (ArchiveEntry entry : zip.entries()) {
          if (!entry.name().matches("(?i).*(theme|layout|master|thumb|props|config|settings).*")) {
            file.put(entry.name(), zip.readBytes(entry.name()));
            parts.add(new Part(file, entry.name()));
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return parts;
  }

  /** The first byte of an input picks the part that the rest replaces. */
  private static Stream<byte[]> numbered(List<Part> parts) {
    return IntStream.range(0, parts.size())
        .mapToObj(
            i -> {
              byte[] content = parts.get(i).file.get(parts.get(i).name);
              return ByteBuffer.allocate(1 + content.length).put((byte) i).put(content).array();
            });
  }

  private static byte[] zipped(List<Part> parts, byte[] input) throws IOException {
    return input.length == 0
        ? input
        : parts
            .get(Math.floorMod(input[0], parts.size()))
            .replacedBy(Arrays.copyOfRange(input, 1, input.length));
  }

  private static Stream<byte[]> resources(String... names) throws IOException {
    List<byte[]> contents = new ArrayList<>();
    for (String name : names) {
      contents.add(Fixtures.resource(name));
    }
    return contents.stream();
  }

  private static void readDocument(byte[] file) {
    try {
      Documents.text(new ByteArrayInputStream(file));
    } catch (IOException documented) {
      // A refusal is a right answer to damage.
    }
  }

  private static void readTable(TableReader reader, byte[] file) {
    try (Table table = reader.open(new ByteArrayInputStream(file))) {
      table.rows().limit(MOST_ROWS).forEach(row -> row.position(row.size()));
      table.notes();
    } catch (IOException | UncheckedIOException documented) {
      // A refusal is a right answer to damage.
    }
  }

  static Stream<byte[]> zips() throws IOException {
    return Stream.of(
        Fixtures.zip(UTF_8, "a/", "", "a/é.txt", "tea ".repeat(20), "b", ""),
        Fixtures.zip(ISO_8859_1, "café", "x"));
  }

  @MethodSource("zips")
  @FuzzTest
  void zip(byte[] input) {
    try (ZipArchive zip = ZipArchive.of(input)) {
      for (ArchiveEntry entry : zip.entries()) {
        try (InputStream in = zip.newInputStream(entry.name())) {
          in.readNBytes(1 << 20);
        }
      }
    } catch (IOException documented) {
      // A refusal is a right answer to damage.
    }
  }

  static Stream<byte[]> documentParts() {
    return numbered(DOCUMENT_PARTS);
  }

  @MethodSource("documentParts")
  @FuzzTest
  void zippedDocument(byte[] input) throws IOException {
    readDocument(zipped(DOCUMENT_PARTS, input));
  }

  static Stream<byte[]> wordFiles() throws IOException {
    return resources("documents/recipe.doc", "documents/signs.doc");
  }

  @MethodSource("wordFiles")
  @FuzzTest
  void word97(byte[] input) {
    readDocument(input);
  }

  static Stream<byte[]> richTexts() throws IOException {
    String mail =
        """
        MIME-Version: 1.0
        Subject: =?utf-8?q?Men=C3=BC?=
        Content-Type: multipart/mixed; boundary=b

        --b
        Content-Type: text/html; charset=latin1

        <ol start=2><li>Fish</ol><table><td colspan=2>a<td>b</table>
        --b--
        """;
    String small =
        "{\\rtf1\\ansicpg1251\\uc1 \\'e0\\u233?{\\footnote n}\\intbl a\\cell\\row\\bin1 x}";
    return Stream.concat(
        resources("documents/recipe.rtf", "documents/signs.rtf"),
        Stream.of(mail.getBytes(UTF_8), small.getBytes(UTF_8)));
  }

  @MethodSource("richTexts")
  @FuzzTest
  void richTextAndMail(byte[] input) {
    readDocument(input);
  }

  static Stream<byte[]> workbookParts() {
    return numbered(WORKBOOK_PARTS);
  }

  @MethodSource("workbookParts")
  @FuzzTest
  void zippedWorkbook(byte[] input) throws IOException {
    byte[] file = zipped(WORKBOOK_PARTS, input);
    readTable(TableReader.standard(), file);
    readDocument(file);
  }

  static Stream<byte[]> excelFiles() throws IOException {
    return resources("workbooks/kinds.xls");
  }

  @MethodSource("excelFiles")
  @FuzzTest
  void excel97(byte[] input) {
    readTable(TableReader.standard(), input);
    readDocument(input);
  }

  static Stream<byte[]> tables() {
    return Stream.of(
            "Title\n\na,b\n\"x\"\"\n\",1.5\n\"\\\"y\\\"\",=\"07\"\r\n",
            "sep=;\ra;b\r\"p \"q\" r\";2,5;\r",
            "a\tb\n\"x\t1\né\t2024-05-01\n",
            "<table><tr><th>a<th colspan=2>b<tr><td rowspan=2>x<td>1</table>")
        .flatMap(text -> Stream.of(UTF_8, UTF_16, ISO_8859_1).map(text::getBytes));
  }

  @MethodSource("tables")
  @FuzzTest
  void table(byte[] input) {
    readTable(TableReader.standard(), input);
    readTable(TableReader.standard().withColumns("a", "b"), input);
    readTable(TableReader.standard().withoutHeader(), input);
  }

  static Stream<byte[]> plainValues() {
    BigInteger big = BigInteger.TEN.pow(30).negate();
    return Stream.of(
            Map.of("a", List.of(1, 2L, 0.5, 1f, true, "é", new byte[2])),
            List.of(big, new BigDecimal(big, 3), Map.of()))
        .map(PlainData::toBytes);
  }

  @MethodSource("plainValues")
  @FuzzTest
  void plainData(byte[] input) {
    try {
      PlainData.fromBytes(input);
    } catch (IOException documented) {
      // A refusal is a right answer to damage.
    }
  }

  static Stream<byte[]> texts() {
    return Stream.of("UTF-8", "UTF-16LE", "UTF-32", "KOI8-R", "EUC-JP", "ISO-2022-JP", "GB18030")
        .map(charset -> "Варите суп\r\nна огне\rsoup\n".getBytes(Charset.forName(charset)));
  }

  /** Whatever charset is detected, reading the bytes in it gives the same text. */
  @MethodSource("texts")
  @FuzzTest
  void encoding(byte[] input) throws IOException {
    var text = new StringWriter();
    Charset detected;
    try (TextReader reader = TextFiles.open(new ByteArrayInputStream(input))) {
      reader.transferTo(text);
      detected = reader.encoding().charset();
    } catch (IOException documented) {
      return;
    }
    assertEquals(text.toString(), TextFiles.read(new ByteArrayInputStream(input), detected));
  }

  static Stream<String> patterns() {
    return Stream.of(
        "src/**/*.{java,kt}\0src/a/b.kt", "[!a-c[:digit:]]?\\*{01..12..2};*\0d1*03", "1.5 MiB");
  }

  /** A NUL parts the pattern from the name. */
  @MethodSource("patterns")
  @FuzzTest
  void globAndSize(String input) {
    String[] parts = (input + "\0").split("\0", -1);
    Glob.of(parts[0]).ignoringCase().matches(parts[1]);
    try {
      Glob.forPaths(parts[0]).matches(parts[1]);
    } catch (IllegalArgumentException documented) {
      assertTrue(documented.getMessage().contains("limit"), documented.getMessage());
    }
    try {
      long size = ByteSizes.parse(parts[0]);
      assertEquals(size, ByteSizes.parse(size + " B"));
    } catch (NumberFormatException documented) {
      // Most patterns are no size.
    }
  }
}
