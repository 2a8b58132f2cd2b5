package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.cookbook4j.testing.Capabilities;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An interrupt, a full disk and a pipe are no fault of a file, and are named as what they are. */
class OutsideFailuresTest {
  private static final byte[] NOISE = new byte[300_000];

  static {
    new Random(1).nextBytes(NOISE);
  }

  @TempDir Path dir;

  private static void assertInterrupted(Path file, ThrowingCallable call) {
    Thread.currentThread().interrupt();
    Throwable failure = catchThrowable(call);
    assertThat(Thread.interrupted()).as("the thread stays interrupted").isTrue();
    assertThat(failure)
        .isInstanceOf(InterruptedIOException.class)
        .hasMessage(file + ": the thread was interrupted");
  }

  private static Path zipOfNoise(Path file, ZipArchiveOutputStream zip) throws IOException {
    try (zip) {
      zip.putArchiveEntry(new ZipArchiveEntry("noise"));
      zip.write(NOISE);
      zip.closeArchiveEntry();
    }
    return file;
  }

  private static Path zipOfNoise(Path file) throws IOException {
    return zipOfNoise(file, new ZipArchiveOutputStream(Files.newOutputStream(file)));
  }

  @Test
  void anInterruptFailsOnlyItsOwnReadOfASharedArchive() throws IOException {
    Path split = dir.resolve("split.zip");
    try (FileSystem other = Jimfs.newFileSystem()) {
      for (Path file :
          List.of(
              zipOfNoise(dir.resolve("plain.zip")),
              zipOfNoise(split, new ZipArchiveOutputStream(split, 65_536)),
              zipOfNoise(other.getPath("other.zip")))) {
        try (ZipArchive zip = ZipArchive.open(file);
            InputStream begun = zip.newInputStream("noise")) {
          assertThat(begun.read()).isEqualTo(NOISE[0] & 0xFF);
          assertInterrupted(file, () -> zip.readBytes("noise"));
          assertThat(zip.readBytes("noise")).isEqualTo(NOISE);
          assertThat(begun.readAllBytes()).hasSize(NOISE.length - 1);
        }
      }
    }
  }

  @Test
  void aClosedArchiveIsNotCalledDamaged() throws IOException {
    ZipArchive zip = ZipArchive.open(zipOfNoise(dir.resolve("a.zip")));
    zip.close();
    assertThatIOException()
        .isThrownBy(() -> zip.readBytes("noise"))
        .withMessageEndingWith("a.zip: has been closed");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "workbooks/kinds.ods",
        "workbooks/kinds.xls",
        "workbooks/kinds.xlsx",
        "documents/recipe.doc",
        "documents/recipe.docx",
        "documents/recipe.pdf"
      })
  void anInterruptIsNotCalledDamage(String name) throws IOException {
    Path file = Files.write(dir.resolve("sound"), Fixtures.resource(name));
    assertInterrupted(file, () -> Documents.text(file));
    if (name.startsWith("workbooks")) {
      assertInterrupted(file, () -> TableReader.standard().open(file));
    }
  }

  @Test
  void anInterruptNamesTheTextThatWasReadOrWritten() throws IOException {
    Path file = Files.writeString(dir.resolve("a.txt"), "tea\n");
    LineIndex index = LineIndex.of(file);
    assertInterrupted(file, () -> TextFiles.countLines(file));
    assertInterrupted(file, () -> TextFiles.lastLines(file, 1));
    assertInterrupted(file, () -> LineIndex.of(file));
    assertInterrupted(file, () -> index.line(1));
    assertInterrupted(file, () -> AtomicFiles.write(file, out -> out.write(1)));
    assertThat(file).hasContent("tea\n");
  }

  @Test
  void aFullDiskNamesTheFileThatWasWritten() throws IOException {
    Path zip = zipOfNoise(dir.resolve("a.zip"));
    Files.write(Files.createDirectory(dir.resolve("tree")).resolve("noise"), NOISE);
    try (FileSystem small =
            Jimfs.newFileSystem(Configuration.unix().toBuilder().setMaxSize(65_536).build());
        ZipArchive archive = ZipArchive.open(zip)) {
      Map<String, ThrowingCallable> writes =
          Map.of(
              "/work/noise", () -> archive.extractTo(small.getPath("/work")),
              "/work/a.tar", () -> Tar.create(dir.resolve("tree"), small.getPath("/work/a.tar")),
              "/work/b",
                  () -> AtomicFiles.write(small.getPath("/work/b"), out -> out.write(NOISE)));
      writes.forEach(
          (file, write) ->
              assertThat(catchThrowable(write))
                  .isInstanceOf(FileSystemException.class)
                  .hasMessage(file + ": cannot be written: out of disk space"));
      assertThat(Fixtures.listing(small.getPath("/work"))).isEmpty();
    }
  }

  @Test
  void aFailingStreamIsNotBlamedOnTheFileThatWasPacked() throws IOException {
    Files.write(dir.resolve("noise"), NOISE);
    IOException full = new IOException("no room");
    OutputStream out =
        new OutputStream() {
          @Override
          public void write(int oneByte) throws IOException {
            throw full;
          }
        };
    assertThatIOException().isThrownBy(() -> Tar.create(dir, out, Compression.NONE)).isSameAs(full);
  }

  @Test
  void anEmbeddedDocumentIsNotSkippedForWantOfRoomForItsCopy() throws Exception {
    Capabilities.assumeSuccessOf("sh", "-c", "ulimit -f 1000");
    Map<String, String> parts = WorkbookFixtures.xlsxParts(WorkbookFixtures.ONE_SHEET, "");
    parts.put(
        "xl/_rels/sheet.xml.rels",
        "<Relationships>" + WorkbookFixtures.link("e", "package", "inner") + "</Relationships>");
    parts.put("xl/inner", "word ".repeat(1_000_000));
    Path file = Files.write(dir.resolve("a.xlsx"), WorkbookFixtures.zip(parts));
    ProcessBuilder child =
        ChildJvm.of(Extracting.class).withFlags("-Djava.io.tmpdir=" + dir).command(file.toString());
    List<String> limited = new ArrayList<>(child.command());
    limited.removeAll(ChildJvm.coverageFlags());
    limited.addAll(0, List.of("sh", "-c", "ulimit -f 1000; exec \"$@\"", "sh"));
    assertThat(ChildJvm.run(child.command(limited)).err())
        .containsSubsequence(dir.resolve("cookbook-").toString(), "cannot be written");
  }

  static final class Extracting {
    public static void main(String[] args) throws IOException {
      Documents.text(Path.of(args[0]));
    }
  }

  @Test
  void aPipeIsReadInOnePassOrElseRefusedByName() throws Exception {
    Path pipe = Fixtures.pipe(dir);
    Files.write(Files.createDirectory(dir.resolve("tree")).resolve("noise"), NOISE);
    for (String name : List.of("a.tar", "a.tar.gz", "a.tar.xz")) {
      Tar.create(dir.resolve("tree"), dir.resolve(name));
      byte[] tar = Files.readAllBytes(dir.resolve(name));
      assertThat(fed(pipe, tar, () -> Tar.list(pipe))).hasSize(2);
      assertThat(fed(pipe, tar, () -> Tar.list(Files.newInputStream(pipe)))).hasSize(2);
    }
    byte[] lines = "a,b\n".repeat(50_000).getBytes(UTF_8);
    assertThat(fed(pipe, lines, () -> TextFiles.countLines(pipe))).isEqualTo(50_000);
    assertThat(fed(pipe, lines, () -> TextFiles.read(pipe))).hasSize(lines.length);

    List<ThrowingCallable> needingAFile =
        List.of(
            () -> ZipArchive.open(pipe),
            () -> Documents.text(pipe),
            () -> TextFiles.lastLines(pipe, 1),
            () -> LineIndex.of(pipe));
    needingAFile.forEach(
        call ->
            assertThatIOException().isThrownBy(call).withMessageContaining(pipe + ": is a pipe"));
  }

  private static <T> T fed(Path pipe, byte[] content, Callable<T> reader) throws Exception {
    var writer = new FutureTask<>(() -> Files.write(pipe, content));
    Thread thread = new Thread(writer);
    thread.setDaemon(true);
    thread.start();
    T result = reader.call();
    writer.get();
    return result;
  }
}
