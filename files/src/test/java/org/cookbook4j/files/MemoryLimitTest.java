package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MemoryLimitTest {
  private static final long LIMIT = 1_000_000;
  private static final String REFUSAL = "too large for the MemoryLimit of 1000000 bytes";
  private static final String WORD = "x".repeat(700_000);

  @TempDir Path dir;
  private Path word;

  @BeforeEach
  void writeALongWord() throws IOException {
    word = Files.writeString(dir.resolve("word.txt"), WORD);
  }

  @Test
  void eachReaderRefusesWithinTheLimitWhatItReadsOutsideIt() throws IOException {
    byte[] zip = Fixtures.zip(UTF_8, "a", WORD);
    byte[] data = PlainData.toBytes(WORD);
    Path page = Files.writeString(dir.resolve("a.html"), "<table><tr><td>" + WORD + "</table>");
    Path rtf = Files.writeString(dir.resolve("a.rtf"), "{\\rtf1 " + WORD + "}");
    Path mail = Files.writeString(dir.resolve("a.eml"), "Subject: a\n\n" + WORD);
    byte[] sheet = WorkbookFixtures.xlsx("<row><c t='str'><v>" + WORD + "</v></c></row>");
    List<MemoryLimit.Task<?>> readers =
        List.of(
            () -> TextFiles.read(word),
            () -> TextFiles.line(word, 1),
            () -> FileReplacer.of(Pattern.compile("y"), "z").count(word),
            () -> ZipArchive.of(zip).readBytes("a"),
            () -> PlainData.fromBytes(data),
            () -> WorkbookFixtures.rows(sheet),
            () -> WorkbookFixtures.rows(Files.readAllBytes(page)),
            () -> Documents.text(rtf),
            () -> Documents.text(mail));
    for (MemoryLimit.Task<?> reader : readers) {
      assertThatIOException()
          .isThrownBy(() -> MemoryLimit.within(LIMIT, reader))
          .withMessageContaining(REFUSAL);
      assertThat((Object) reader.run()).isNotNull();
    }
  }

  @Test
  void aReaderThatStreamsTakesAFileLargerThanTheLimit() throws IOException {
    Path file =
        Files.writeString(dir.resolve("a.csv"), "shop,amount\n" + "tea,2\n".repeat(400_000));
    try (Table table = MemoryLimit.within(LIMIT, () -> TableReader.standard().open(file))) {
      assertThat(table.rows().count()).isEqualTo(400_000);
    }
  }

  @Test
  void aLazyStreamKeepsTheLimitUnderWhichItWasOpened() throws IOException {
    List<MemoryLimit.Task<Stream<?>>> openers =
        List.of(
            () -> TextFiles.lines(word),
            () -> TextFiles.words(word),
            () -> Documents.texts(dir, Glob.of("*.txt")));
    for (MemoryLimit.Task<Stream<?>> opener : openers) {
      try (Stream<?> items = MemoryLimit.within(LIMIT, opener)) {
        assertThatThrownBy(items::toList).hasMessageContaining(REFUSAL);
      }
    }
  }

  @Test
  void anInnerLimitCannotRaiseAnOuterOne() {
    assertThatIOException()
        .isThrownBy(
            () ->
                MemoryLimit.within(
                    LIMIT, () -> MemoryLimit.within(Long.MAX_VALUE, () -> TextFiles.read(word))))
        .withMessageContaining(REFUSAL);
    assertThatIllegalArgumentException().isThrownBy(() -> MemoryLimit.within(LIMIT - 1, () -> ""));
  }
}
