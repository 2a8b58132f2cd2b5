package org.cookbook4j.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.cookbook4j.testing.Capabilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupsTest {
  @TempDir Path dir;

  @Test
  void backupsCountOnPast999() throws IOException {
    Path file = Fixtures.tree(dir, "a+b", "a+b.5", "a+b.x001", "aab.777").resolve("a+b");
    assertThat(Backups.copy(file)).hasFileName("a+b.000");
    Fixtures.tree(dir, "a+b.999");
    assertThat(Backups.copy(file)).hasFileName("a+b.1000");
    assertThat(Backups.rename(file)).hasFileName("a+b.1001").hasContent("a+b");
    assertThatThrownBy(() -> Backups.copy(file)).isInstanceOf(NoSuchFileException.class);
    assertThat(Backups.list(file))
        .extracting(path -> path.getFileName().toString())
        .containsExactly("a+b.000", "a+b.999", "a+b.1000", "a+b.1001");
  }

  @Test
  void aCopyKeepsTheMode() throws IOException {
    Capabilities.assumePosixModes();
    Path file = Fixtures.chmod(Files.createFile(dir.resolve("a")), "rw-------");
    assertThat(Fixtures.mode(Backups.copy(file))).isEqualTo("rw-------");
  }

  @Test
  void keepsNamesThatAreNotTextApart() throws IOException {
    Path one = Fixtures.oddFile(dir, "caf%E9");
    Path other = Fixtures.oddFile(dir, "caf%E8");
    Backups.copy(one);
    assertThat(Backups.copy(other).toUri().toString()).endsWith("caf%E8.000");
    assertThat(Backups.list(one))
        .hasSize(1)
        .allSatisfy(path -> assertThat(path).hasContent("caf%E9"));
  }
}
