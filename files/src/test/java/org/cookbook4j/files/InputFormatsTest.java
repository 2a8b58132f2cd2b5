package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.MalformedInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What all readers agree on: the kind of a file, its packing and its charset. */
class InputFormatsTest {
  private static final String RUSSIAN =
      "Вечером на станции зажгли фонари, и пассажиры вышли на платформу встречать поезд.\n";
  @TempDir Path dir;

  private Path file(byte[]... parts) throws IOException {
    var bytes = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(bytes::writeBytes);
    return Files.write(Files.createTempFile(dir, "any", ""), bytes.toByteArray());
  }

  private static byte[] gzip(byte[] content) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  private static List<String> cells(Path file) throws IOException {
    try (Table table = TableReader.standard().withoutHeader().open(file)) {
      return table.rows().map(TableRow::toString).toList();
    }
  }

  @Test
  void readsTextInsideGzipOfSeveralMembers() throws IOException {
    Path file = file(gzip("shop,sum\n".getBytes(UTF_8)), gzip("Café,4\nMill,5".getBytes("cp1252")));
    assertThat(TextFiles.read(file))
        .isEqualTo("shop,sum\nCafé,4\nMill,5")
        .isEqualTo(Documents.text(file));
    assertThat(TextFiles.read(new ByteArrayInputStream(Files.readAllBytes(file)))).contains("Café");
    assertThat(TextFiles.countLines(file)).isEqualTo(3).isEqualTo(LineIndex.of(file).lineCount());
    assertThat(TextFiles.lastLines(file, 2)).containsExactly("Café,4", "Mill,5");
    assertThat(LineIndex.of(file).line(2)).contains("Café,4");
    assertThat(cells(file)).containsExactly("[shop, sum]", "[Café, 4]", "[Mill, 5]");
  }

  @Test
  void readsAWorkbookInsideGzip() throws IOException {
    Path file = file(gzip(WorkbookFixtures.xlsx("<row><c><v>7</v></c></row>")));
    assertThat(cells(file)).containsExactly("[7]");
    assertThat(Documents.format(file)).isEqualTo(DocumentFormat.XLSX);
    assertThatIOException()
        .isThrownBy(() -> TextFiles.read(file))
        .withMessage(file + ": is a zip archive, not text");
  }

  @Test
  void replaceLeavesGzipAsItIs() throws IOException {
    byte[] packed = gzip("tea".getBytes(UTF_8));
    Path file = file(packed);
    assertThatIOException()
        .isThrownBy(() -> FileReplacer.of("tea", "jam").allowingBinary().apply(file))
        .withMessageContaining("gzip");
    assertThat(file).hasBinaryContent(packed);
  }

  @Test
  void namesGzipThatIsCutShortOrDamaged() throws IOException {
    byte[] packed = gzip(RUSSIAN.repeat(500).getBytes(UTF_8));
    for (int length : new int[] {5, packed.length - 9}) {
      Path cut = file(Arrays.copyOf(packed, length));
      assertThatIOException()
          .isThrownBy(() -> TextFiles.read(cut))
          .withMessageStartingWith(cut + ": is cut short");
    }
    packed[packed.length - 6]++;
    assertThatIOException()
        .isThrownBy(() -> TextFiles.countLines(file(packed)))
        .withMessageContaining("is damaged");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"<h1>Sales</h1>", "<!-- saved --><p>May", "<b>Sales</b>, May", "<center>"})
  void aPageIsOneForEveryReader(String start) throws IOException {
    Path file = file((start + "<table><tr><td>a<td>1</table>").getBytes(UTF_8));
    assertThat(Documents.format(file)).isEqualTo(DocumentFormat.HTML);
    assertThat(cells(file)).containsExactly("[a, 1]");
  }

  @Test
  void aFirstCellInBoldMakesNoPage() throws IOException {
    Path file = file("<b>Shop</b>,Sum\nMill,1".getBytes(UTF_8));
    assertThat(Documents.format(file)).isEqualTo(DocumentFormat.TEXT);
    assertThat(cells(file)).containsExactly("[<b>Shop</b>, Sum]", "[Mill, 1]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"agile", "standard"})
  void opensAnXlsxWithThePublishedPasswordOnly(EncryptionMode mode) throws Exception {
    Path open = encrypted(mode, "VelvetSweatshop");
    assertThat(cells(open)).containsExactly("[7]");
    assertThat(Documents.text(open).strip()).isEqualTo("7");
    assertThatIOException()
        .isThrownBy(() -> cells(encrypted(mode, "secret")))
        .withMessageContainingAll("is encrypted", "withPassword");
  }

  @ParameterizedTest
  @ValueSource(strings = {"agile", "standard"})
  void opensAnXlsxWithTheGivenPassword(EncryptionMode mode) throws Exception {
    TableReader reader = TableReader.standard().withoutHeader().withPassword("sécret");
    for (String password : List.of("sécret", "VelvetSweatshop")) {
      try (Table table = reader.open(encrypted(mode, password))) {
        assertThat(table.rows().map(row -> row.get(0))).containsExactly("7");
      }
    }
    assertThatIOException()
        .isThrownBy(() -> reader.open(encrypted(mode, "other")))
        .withMessageEndingWith("is encrypted with another password than the one given");
  }

  private Path encrypted(EncryptionMode mode, String password) throws Exception {
    var bytes = new ByteArrayOutputStream();
    try (var container = new POIFSFileSystem()) {
      var encryptor = new EncryptionInfo(mode).getEncryptor();
      encryptor.confirmPassword(password);
      try (OutputStream out = encryptor.getDataStream(container)) {
        out.write(WorkbookFixtures.xlsx("<row><c><v>7</v></c></row>"));
      }
      container.writeFilesystem(bytes);
    }
    return file(bytes.toByteArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          IBM855             | Вечером на станции зажгли фонари, и пассажиры вышли на платформу.
          IBM857             | Akşam istasyonda ışıklar yandı, yolcular treni karşılamak için dışarı çıktı.
          x-IBM737           | Το βράδυ άναψαν τα φώτα στον σταθμό και οι επιβάτες βγήκαν έξω.
          x-MacCentralEurope | Večer se na nádraží rozsvítila světla a cestující vyšli přivítat vlak.
          ISO-2022-KR        | 저녁에 역에 불이 켜지고 승객들이 기차를 맞으러 나왔습니다.
          ISO-2022-JP-2      | 夕方、駅に明かりがつきました。 Café
          """)
  void readsRareCharsets(String charset, String text) throws IOException {
    Path file = file((text + "\n").getBytes(charset));
    assertThat(TextFiles.read(file)).isEqualTo(text + "\n");
    assertThat(Documents.text(file)).contains(text);
  }

  @Test
  void refusesWhatNoListedCharsetReads() throws IOException {
    // No charset has the Russian letters in this order.
    byte[] scrambled = RUSSIAN.repeat(2).getBytes("cp1251");
    for (int i = 0; i < scrambled.length; i++) {
      scrambled[i] = scrambled[i] < 0 ? (byte) (0x80 | (scrambled[i] * 37)) : scrambled[i];
    }
    byte[] ebcdic = "The lamps were lit, and 12 passengers came out.\n".getBytes("IBM037");
    for (Path file : List.of(file(scrambled), file(ebcdic))) {
      assertThatIOException()
          .isThrownBy(() -> TextFiles.read(file))
          .withMessageContaining("give its charset")
          .withCauseInstanceOf(IOException.class)
          .withRootCauseInstanceOf(MalformedInputException.class);
    }
    assertThat(TextFiles.read(file(ebcdic), Charset.forName("IBM037"))).startsWith("The lamps");
    assertThatIOException()
        .isThrownBy(() -> TextFiles.read(file("~{<:Ky2;S{#,NpJ)l6HK!#~}".getBytes(UTF_8))))
        .withMessageContaining("HZ");
  }

  @Test
  void readsATableWithAFewGarbledNames() throws IOException {
    String text =
        "plain,1\n".repeat(400)
            + "SchrÌ¦der,2\nJosÌ© PiÌ±ero,3\nFranÌ¤ois JoffÌÄå©,4\nCharriÌ¬re,5\n";
    assertThat(cells(file(text.getBytes("cp1252")))).hasSize(404);
  }

  @Test
  void refusesALineOfUtf8InACodePage() throws IOException {
    byte[] legacy = RUSSIAN.repeat(4_000).getBytes("cp1251");
    Path file = file(legacy, "Поезд опоздал.\n".getBytes(UTF_8), legacy);
    assertThatIOException()
        .isThrownBy(() -> TextFiles.read(file))
        .withMessageContaining("another charset");
    try (var stream = TextFiles.open(Files.newInputStream(file))) {
      assertThatIOException()
          .isThrownBy(() -> stream.transferTo(Writer.nullWriter()))
          .withMessageContaining("goes on like UTF-8");
    }
  }

  @Test
  void everyLazyOrPartialReadUnpacksGzipToo() throws IOException {
    Path file = file(gzip("a é\nc".getBytes(UTF_8)));
    try (var lines = TextFiles.lines(file, UTF_8);
        var words = TextFiles.words(file);
        var chunks = TextFiles.chunks(file, 3);
        var reader = TextFiles.open(file)) {
      assertThat(List.of(lines.toList(), words.toList(), chunks.toList()))
          .containsExactly(List.of("a é", "c"), List.of("a", "é", "c"), List.of("a é", "\nc"));
      assertThat(reader.read()).isEqualTo('a');
    }
    assertThat(TextFiles.line(file, 2)).contains("c");
    assertThat(TextFiles.detect(file).charset()).isEqualTo(UTF_8);
  }
}
