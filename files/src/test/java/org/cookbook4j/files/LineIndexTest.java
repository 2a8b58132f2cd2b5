package org.cookbook4j.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LineIndexTest {
  @TempDir Path dir;

  @Test
  void theIndexNoticesAChange() throws IOException {
    Path file = Files.writeString(dir.resolve("menu"), "soup\npie\n");
    LineIndex index = LineIndex.of(file);
    assertThat(index.line(2)).contains("pie");
    AtomicFiles.writeString(file, "a\nb\nfish\n");
    assertThat(index.line(3)).contains("fish");
  }
}
