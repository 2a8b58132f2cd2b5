package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A refusal names the option that lifts it, and the option does. */
class NamedOptionsTest {
  @TempDir Path folder;

  record Sale(String shop, int amount) {}

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("a.csv"), text, UTF_8);
  }

  private static int rows(TableReader reader, Path file) throws IOException {
    try (Table table = reader.open(file)) {
      return table.rows().toList().size();
    }
  }

  @ParameterizedTest(name = "after {0} rows")
  @ValueSource(ints = {20, 40_000})
  void anUndecodableByteNamesTheOptionOfTheToolThatMetIt(int before) throws IOException {
    Path file = write("name,amount\n" + "café isn’t über naïve,1\n".repeat(before));
    Files.writeString(file, "café,2\n", ISO_8859_1, StandardOpenOption.APPEND);
    FileReplacer replacer = FileReplacer.of("name", "shop");

    assertThatThrownBy(() -> rows(TableReader.standard(), file))
        .hasMessageEndingWith("another charset (see TableReader.withCharset)");
    assertThatThrownBy(() -> replacer.count(file))
        .hasMessageEndingWith("another charset (see FileReplacer.withCharset)");
    assertThatThrownBy(() -> TextFiles.read(file)).hasMessageEndingWith("another charset");
    assertThat(rows(TableReader.standard().withCharset(ISO_8859_1), file)).isEqualTo(before + 1);
    assertThat(replacer.withCharset(ISO_8859_1).count(file)).isOne();
  }

  @Test
  void ebcdicIsNotCalledBinaryForItsLineEnds() throws IOException {
    Charset ebcdic = Charset.forName("IBM037");
    Path file =
        Files.writeString(folder.resolve("a.csv"), "The quick brown fox,12\n".repeat(9), ebcdic);
    FileReplacer replacer = FileReplacer.of("fox", "dog");

    assertThatThrownBy(() -> rows(TableReader.standard(), file))
        .hasMessageEndingWith("give its charset (see TableReader.withCharset)");
    assertThatThrownBy(() -> replacer.count(file))
        .hasMessageEndingWith("give its charset (see FileReplacer.withCharset)");
    assertThat(replacer.withCharset(ebcdic).count(file)).isEqualTo(9);
  }

  @Test
  void aCellTooMany() throws IOException {
    Path file = write("a,b\nx,1\ny,1,50\nz,3\n");

    assertThatThrownBy(() -> rows(TableReader.standard(), file))
        .hasMessageEndingWith("(or see TableReader.allowingExtraCells or withSeparator)");
    assertThat(rows(TableReader.standard().allowingExtraCells(), file)).isEqualTo(3);
  }

  @Test
  void onlyAMapperIsToldOfAliases() throws IOException {
    Path file = write("shop,price\nMill,3\n");
    TableMapper<Sale> mapper = TableMapper.of(Sale.class);

    assertThatThrownBy(() -> mapper.read(file))
        .hasMessageEndingWith("(see TableMapper.withAliases)");
    assertThatThrownBy(() -> rows(TableReader.standard().withColumns("amount"), file))
        .hasMessageEndingWith("\"price\"");
    assertThat(mapper.withAliases("amount", "price").read(file).records())
        .containsExactly(new Sale("Mill", 3));
  }

  @Test
  void theLimitsOfAnExtraction() throws IOException {
    Path source = Files.createDirectory(folder.resolve("in"));
    Files.writeString(source.resolve("a"), "12345", UTF_8);
    Files.writeString(source.resolve("b"), "12345", UTF_8);
    Path archive = folder.resolve("a.tar");
    long entries = Tar.create(source, archive);
    Path target = folder.resolve("out");
    ExtractOptions options = ExtractOptions.standard();

    assertThatThrownBy(() -> Tar.extract(archive, target, options.withMaxEntries(1)))
        .hasMessageEndingWith("(see ExtractOptions.withMaxEntries)");
    assertThatThrownBy(() -> Tar.extract(archive, target, options.withMaxBytes(9)))
        .hasMessageEndingWith("(see ExtractOptions.withMaxBytes)");
    assertThat(Tar.extract(archive, target, options.withMaxEntries(entries).withMaxBytes(10)))
        .isEqualTo(entries);
  }

  @Test
  void theLimitOfADocument() throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.rtf"), "{\\rtf1 " + "word ".repeat(99) + "}", UTF_8);

    assertThatThrownBy(() -> Documents.text(file, 100))
        .hasMessageEndingWith("(see Documents.text(file, maxBytes))");
    assertThat(Documents.text(file, 10_000)).startsWith("word word");
  }
}
