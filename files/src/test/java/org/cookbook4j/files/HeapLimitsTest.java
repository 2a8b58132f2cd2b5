package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A reader that cannot stream refuses an input before the heap is full. */
class HeapLimitsTest {
  @TempDir Path dir;

  @Test
  void refusesWhatASmallHeapCannotHold() throws Exception {
    String word = "я".repeat(12_000_000);
    Files.writeString(dir.resolve("word"), word);
    Files.writeString(dir.resolve("lines"), "x\n".repeat(1_000_000));
    Files.write(dir.resolve("word.zip"), Fixtures.zip(UTF_8, "a", word));
    PlainData.save(dir.resolve("text.cbor"), word);
    PlainData.save(dir.resolve("maps.cbor"), Collections.nCopies(500_000, Map.of("k", List.of())));
    try (OutputStream file = Files.newOutputStream(dir.resolve("many.zip"));
        var zip = new ZipOutputStream(new BufferedOutputStream(file))) {
      for (int i = 0; i < 5_000; i++) {
        zip.putNextEntry(new ZipEntry(i + "x".repeat(4000)));
      }
    }
    var result =
        ChildJvm.of(Reading.class)
            .withFlags(
                "-Xmx24m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC")
            .run(dir.toString());
    assertThat(result.out().lines())
        .as(result.err())
        .hasSize(12)
        .allMatch(line -> line.contains("too large for the heap"));
  }

  static final class Reading {
    public static void main(String[] args) throws Exception {
      Path dir = Path.of(args[0]);
      Path word = dir.resolve("word");
      attempt(() -> TextFiles.read(word));
      attempt(() -> TextFiles.line(word, 1));
      attempt(() -> TextFiles.words(word).count());
      attempt(() -> TextFiles.words(word, Pattern.compile("x")).count());
      attempt(() -> LineIndex.of(word).line(1));
      attempt(() -> TextFiles.lastLines(dir.resolve("lines"), Integer.MAX_VALUE));
      attempt(() -> FileReplacer.of(Pattern.compile("я"), "x").count(word));
      attempt(() -> TableReader.standard().withoutHeader().open(word).rows().count());
      attempt(() -> ZipArchive.open(dir.resolve("word.zip")).readBytes("a"));
      attempt(() -> ZipArchive.open(dir.resolve("many.zip")));
      attempt(() -> PlainData.load(dir.resolve("text.cbor")));
      attempt(() -> PlainData.load(dir.resolve("maps.cbor")));
    }

    private static void attempt(Callable<?> call) throws Exception {
      try {
        call.call();
        System.out.println("was read");
      } catch (IOException | UncheckedIOException e) {
        System.out.println(e.getMessage());
      }
    }
  }
}
