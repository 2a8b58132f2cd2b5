package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.cookbook4j.testing.Serialization.roundTrip;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SerializationTest {
  @Test
  void aSearchPathKeepsRelativeEntriesAndOtherFileSystems(@TempDir Path dir) throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(
            URI.create("jar:" + dir.resolve("a.zip").toUri()), Map.of("create", true))) {
      SearchPath path = SearchPath.of(Path.of("lib/x y"), dir, zip.getPath("/inside"));
      assertThat(roundTrip(path).entries()).isEqualTo(path.entries());
    }
  }

  @Test
  void resultsTravel() throws IOException {
    var encoding = new TextEncoding(UTF_16LE, true);
    assertThat(roundTrip(encoding)).isEqualTo(encoding);
    var entry = new ArchiveEntry("a", ArchiveEntry.Kind.FILE, 3, Instant.EPOCH);
    assertThat(roundTrip(entry)).isEqualTo(entry);
    byte[] text = "Shop,Amount\nMill,2\n".getBytes(UTF_8);
    try (Table table = TableReader.standard().open(new ByteArrayInputStream(text))) {
      TableRow row = roundTrip(table.rows().findFirst().orElseThrow());
      assertThat(row.get("amount") + " at " + row.position(1))
          .isEqualTo("2 at line 2, column 2 (Amount)");
    }
  }
}
