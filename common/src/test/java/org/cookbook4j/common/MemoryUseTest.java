package org.cookbook4j.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class MemoryUseTest {
  private static final Path PAGE = Path.of("..", "docs", "file-memory.md");
  private static final String HEAD =
      "| What is held | Unit | Bytes of budget for each | Most in 256 MiB |\n|---|---|---|---|\n";

  /** Run with -Dcookbook.docs=update to write the table again. */
  @Test
  void theManualGivesEveryUse() throws IOException {
    StringBuilder table = new StringBuilder(HEAD);
    for (MemoryUse use : MemoryUse.values()) {
      table.append(
          String.format(
              Locale.US,
              "| %s | %s | %s | %,d |\n",
              use.description,
              use.unit,
              String.format(Locale.US, "%,.1f", use.bytesEach).replace(".0", ""),
              new MemoryBudget(256 << 20).call(use::allowance).most()));
    }
    String page = Files.readString(PAGE);
    int start = page.indexOf(HEAD);
    String expected =
        page.substring(0, start) + table + page.substring(page.indexOf("\n\n", start) + 1);
    if ("update".equals(System.getProperty("cookbook.docs"))) {
      Files.writeString(PAGE, expected);
    }
    assertThat(Files.readString(PAGE)).as("run with -Dcookbook.docs=update").isEqualTo(expected);
  }
}
