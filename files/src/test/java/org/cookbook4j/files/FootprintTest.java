package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the chapter needs: little memory, and no optional library until a call uses it. */
class FootprintTest {
  private static final int MEGABYTES = 24;
  @TempDir Path dir;

  @Test
  void streamsAFileLargerThanTheHeap() throws Exception {
    var result =
        ChildJvm.of(Streaming.class)
            .withFlags("-Xmx16m", "-XX:+UseSerialGC")
            .run(dir.toString(), Integer.toString(MEGABYTES));
    assertThat(result.out())
        .as(result.err())
        .isEqualTo((MEGABYTES * 4096 + " ").repeat(4) + "true");
  }

  @Test
  void worksWithoutOptionalLibrariesAndNamesThem() throws Exception {
    for (String name : List.of("recipe.odt", "recipe.docx", "recipe.doc", "recipe.pdf")) {
      Files.write(dir.resolve(name), Fixtures.resource("documents/" + name));
    }
    var result =
        Fixtures.child(Bare.class)
            .keepingOnClassPath(
                entry ->
                    !entry.endsWith(".jar")
                        || entry.contains("cookbook-")
                        || entry.contains("chardet"))
            .run(dir.toString());
    assertThat(result.out())
        .as(result.err())
        .startsWith("ok ok ok ")
        .containsSubsequence(
            "poi-scratchpad",
            "pdfbox",
            "commons-compress",
            "jackson-dataformat-cbor",
            "jline-terminal-jni");
  }

  @Test
  void onlyXzNeedsTheXzLibrary() throws Exception {
    var result =
        Fixtures.child(Bare.class)
            .keepingOnClassPath(entry -> !entry.matches(".*xz-[\\d.]+jar"))
            .run(dir.toString(), "tar");
    assertThat(result.out()).as(result.err()).startsWith("ok ok ").contains("org.tukaani:xz");
  }

  static final class Bare {
    public static void main(String[] args) throws Exception {
      Path dir = Path.of(args[0]);
      if (args.length > 1) {
        attempt(() -> Tar.create(dir, dir.resolve("a.tgz")));
        attempt(() -> Tar.list(dir.resolve("a.tgz")));
        attempt(() -> Tar.create(dir, dir.resolve("a.txz")));
        return;
      }
      attempt(
          () ->
              TextFiles.read(
                  Files.writeString(dir.resolve("text"), "é è à ".repeat(9), ISO_8859_1)));
      for (String name : List.of("recipe.odt", "recipe.docx", "recipe.doc", "recipe.pdf")) {
        attempt(() -> Documents.text(dir.resolve(name)));
      }
      attempt(() -> Tar.create(dir, dir.resolve("a.tar")));
      attempt(() -> PlainData.toBytes(1));
      attempt(KeyReader::open);
    }

    private static void attempt(Callable<?> call) throws Exception {
      try {
        call.call();
        System.out.print("ok ");
      } catch (IllegalStateException e) {
        System.out.println(e.getMessage());
      }
    }
  }

  static final class Streaming {
    public static void main(String[] args) throws IOException {
      Path dir = Path.of(args[0]);
      Path file = Files.createDirectory(dir.resolve("tree")).resolve("big");
      byte[] megabyte = ("é" + "x".repeat(252) + "y\n").repeat(4096).getBytes(UTF_8);
      try (OutputStream out = Files.newOutputStream(file)) {
        for (int i = Integer.parseInt(args[1]); i > 0; i--) {
          out.write(megabyte);
        }
      }
      try (Stream<String> lines = TextFiles.lines(file);
          Stream<String> words = TextFiles.words(file)) {
        System.out.print(
            TextFiles.countLines(file) + " " + lines.count() + " " + words.count() + " ");
      }
      System.out.print(FileReplacer.of("y", "z").apply(file) + " ");
      Tar.create(file.getParent(), dir.resolve("big.tgz"));
      Tar.extract(dir.resolve("big.tgz"), dir.resolve("out"));
      try (var out = new ZipOutputStream(Files.newOutputStream(dir.resolve("big.zip")))) {
        out.setLevel(1);
        out.putNextEntry(new ZipEntry("big"));
        Files.copy(dir.resolve("out/tree/big"), out);
      }
      try (ZipArchive zip = ZipArchive.open(dir.resolve("big.zip"))) {
        zip.extractTo(dir.resolve("out"));
      }
      System.out.print(
          Crc64.xz().add(file).getValue() == Crc64.xz().add(dir.resolve("out/big")).getValue());
    }
  }
}
