package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZipArchiveTest {
  @TempDir Path dir;

  @Test
  void readsLegacyNames() throws IOException {
    Charset cp866 = Charset.forName("IBM866");
    assertThat(
            ZipArchive.of(Fixtures.zip(Charset.forName("IBM437"), "café.txt", "é"))
                .readText("café.txt"))
        .isEqualTo("é");
    assertThat(ZipArchive.of(Fixtures.zip(cp866, "суп\\a", ""), cp866).contains("суп/a")).isTrue();
    assertThat(ZipArchive.of(Fixtures.zip(UTF_8, "суп", ""), cp866).contains("суп")).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-9", "-0", "-fz"})
  void extractsWhatInfoZipWrites(String flag) throws Exception {
    Fixtures.tree(dir, "tree/run.sh", "tree/deep/" + "a".repeat(200));
    Fixtures.chmod(dir.resolve("tree/run.sh"), "rwxr-x---");
    Files.createSymbolicLink(dir.resolve("tree/deep/link"), Path.of("../run.sh"));
    Fixtures.tool(dir, "zip", "-ry", flag, "a.zip", "tree");
    try (ZipArchive zip = ZipArchive.open(dir.resolve("a.zip"))) {
      assertThat(zip.entries().stream().map(ArchiveEntry::name).toList())
          .isEqualTo(Fixtures.tool(dir, "unzip", "-Z1", "a.zip").lines().toList());
      assertThat(zip.extractTo(dir.resolve("out"))).isEqualTo(5);
    }
    assertThat(Fixtures.listing(dir.resolve("out/tree")))
        .isEqualTo(Fixtures.listing(dir.resolve("tree")));
    assertThat(dir.resolve("out/tree/deep/link")).isSymbolicLink().hasContent("tree/run.sh");
    assertThat(Fixtures.mode(dir.resolve("out/tree/run.sh"))).isEqualTo("rwxr-x---");
  }

  @Test
  void namesTheFileAndTheCause() throws Exception {
    Path text = Files.writeString(dir.resolve("text.zip"), "just text");
    assertThatIOException()
        .isThrownBy(() -> ZipArchive.open(text))
        .withMessage(text + ": is not a zip archive");
    byte[] whole = Fixtures.zip(UTF_8, "a", "content");
    Path cut = Files.write(dir.resolve("cut.zip"), Arrays.copyOf(whole, 60));
    assertThatIOException()
        .isThrownBy(() -> ZipArchive.open(cut))
        .withMessageContainingAll("cut.zip", "cut short");
    assertThatThrownBy(() -> ZipArchive.of(whole).readBytes("b"))
        .isInstanceOf(NoSuchFileException.class);
    Fixtures.tool(dir, "zip", "-P", "secret", "locked.zip", "text.zip");
    try (ZipArchive zip = ZipArchive.open(dir.resolve("locked.zip"))) {
      assertThatIOException()
          .isThrownBy(() -> zip.readBytes("text.zip"))
          .withMessageContainingAll("locked.zip", "encrypted");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"../out.txt", "a/../../out.txt", "..\\out.txt", "ABSOLUTE"})
  void refusesNamesThatLeadOutside(String name) throws IOException {
    ZipArchive zip =
        ZipArchive.of(
            Fixtures.zip(UTF_8, "fine", "", name.replace("ABSOLUTE", dir + "/out.txt"), ""));
    assertThatIOException()
        .isThrownBy(() -> zip.extractTo(dir.resolve("target")))
        .withMessageContaining("outside");
    assertThat(dir).isEmptyDirectory();
  }

  @Test
  void stopsAtTheLimits() throws IOException {
    ZipArchive zip = ZipArchive.of(Fixtures.zip(UTF_8, "a", "12345", "b", "12345"));
    ExtractOptions exact = ExtractOptions.standard().withMaxEntries(2).withMaxBytes(10);
    assertThatIOException()
        .isThrownBy(() -> zip.extractTo(dir, exact.withMaxEntries(1)))
        .withMessageContaining("1 entries");
    assertThatIOException()
        .isThrownBy(() -> zip.extractTo(dir, exact.withMaxBytes(9)))
        .withMessageContaining("9 bytes");
    assertThat(dir).isEmptyDirectory();
    assertThat(zip.extractTo(dir, exact)).isEqualTo(2);
  }

  @Test
  void mergesAndOverwritesOnlyOnRequest() throws IOException {
    Fixtures.tree(dir, "d/old", "d/z");
    ZipArchive zip = ZipArchive.of(Fixtures.zip(UTF_8, "d/a", "", "d/z", "new"));
    assertThatThrownBy(() -> zip.extractTo(dir)).isInstanceOf(FileAlreadyExistsException.class);
    assertThat(Fixtures.listing(dir)).containsExactly("d", "d/old", "d/z");
    zip.extractTo(dir, ExtractOptions.standard().overwriting());
    assertThat(Fixtures.listing(dir)).containsExactly("d", "d/a", "d/old", "d/z");
    assertThat(dir.resolve("d/z")).hasContent("new");
  }

  @Test
  void damageNeverGivesWrongContent() throws IOException {
    byte[] valid = Fixtures.zip(UTF_8, "a", "some content", "b", "more");
    int rejected =
        Fixtures.countRejected(
            valid,
            3000,
            bytes ->
                assertThat(ZipArchive.of(bytes).readBytes("a"))
                    .isEqualTo("some content".getBytes(UTF_8)));
    assertThat(rejected).isGreaterThan(1000);
  }
}
