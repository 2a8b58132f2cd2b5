package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.cookbook4j.testing.Capabilities;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an extraction may touch, whichever kind of archive it reads. */
class ExtractOptionsTest {
  @TempDir Path dir;

  private byte[] tar() throws IOException {
    Path source = Files.createDirectory(dir.resolve("source"));
    Files.write(source.resolve("big"), new byte[400_000]);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Tar.create(source, bytes, Compression.NONE);
    return bytes.toByteArray();
  }

  @Test
  void aFailureRemovesOnlyWhatItMade() throws IOException {
    byte[] tar = tar();
    InputStream failing = mock();
    when(failing.read(any(), anyInt(), anyInt()))
        .thenAnswer(
            call -> {
              Files.writeString(dir.resolve("a/mine"), "mine");
              throw new IOException("the network is down");
            });
    InputStream in = new SequenceInputStream(new ByteArrayInputStream(tar, 0, 200_000), failing);
    assertThatIOException()
        .isThrownBy(() -> Tar.extract(in, dir.resolve("a/b/c"), ExtractOptions.standard()))
        .withMessageContaining("network");
    assertThat(Fixtures.listing(dir.resolve("a"))).containsExactly("mine");
  }

  @Test
  void aMoveThatFailsPutsBackWhatWasReplaced() throws IOException {
    Capabilities.assumePosixModes();
    Path target = Fixtures.tree(dir.resolve("t"), "a", "locked/old");
    Fixtures.chmod(target.resolve("locked"), "r-xr-xr-x");
    Assumptions.assumeFalse(Files.isWritable(target.resolve("locked")), "root may write anywhere");
    ZipArchive zip = ZipArchive.of(Fixtures.zip(UTF_8, "a", "new", "b", "new", "locked/c", "new"));
    assertThatIOException()
        .isThrownBy(() -> zip.extractTo(target, ExtractOptions.standard().overwriting()));
    assertThat(Fixtures.listing(target)).containsExactly("a", "locked", "locked/old");
    assertThat(target.resolve("a")).hasContent("a");
  }

  @Test
  void namesThatTheFileSystemTakesForOneAreRefused() throws IOException {
    try (FileSystem mac = Jimfs.newFileSystem(Configuration.osX())) {
      Path target = mac.getPath("/out");
      assertThatIOException()
          .isThrownBy(
              () -> ZipArchive.of(Fixtures.zip(UTF_8, "Read", "1", "read", "2")).extractTo(target))
          .withMessageContaining("this file system ignores");
      assertThat(target).doesNotExist();
    }
  }

  @Test
  void aSignalLeavesNothingBehind() throws Exception {
    Path tar = Files.write(dir.resolve("a.tar"), tar());
    Path out = Files.createDirectory(dir.resolve("out"));
    var result =
        Fixtures.child(Exiting.class)
            .withFlags("-Djava.io.tmpdir=" + out)
            .run(tar.toString(), out.toString());
    assertThat(result.status()).as(result.err()).isEqualTo(3);
    assertThat(Fixtures.listing(out)).isEmpty();
  }

  /** Exits, as a signal makes a JVM do, in the middle of a write, a copy and an extraction. */
  static final class Exiting {
    public static void main(String[] args) throws IOException {
      Path out = Path.of(args[1]);
      InputStream exit = then(() -> System.exit(3));
      InputStream half = new ByteArrayInputStream(Files.readAllBytes(Path.of(args[0])), 0, 200_000);
      AtomicFiles.write(
          out.resolve("file"),
          bytes ->
              Documents.text(
                  then(
                      () ->
                          Tar.extract(
                              new SequenceInputStream(half, exit),
                              out.resolve("new"),
                              ExtractOptions.standard()))));
    }

    private static InputStream then(Closeable action) {
      return new InputStream() {
        @Override
        public int read() throws IOException {
          action.close();
          return -1;
        }
      };
    }
  }

  @Test
  void anExtractionThatAShutdownHookWaitsForIsWhole() throws Exception {
    Path tar = Files.write(dir.resolve("a.tar"), tar());
    Path out = dir.resolve("out");
    var result = Fixtures.child(Finishing.class).run(tar.toString(), out.toString());
    assertThat(result.status()).as(result.err()).isEqualTo(3);
    assertThat(Fixtures.listing(out)).containsExactly("source", "source/big");
    assertThat(out.resolve("source/big")).hasSameBinaryContentAs(dir.resolve("source/big"));
  }

  /** Begins to exit in the middle of a file, with a hook that waits for the extraction. */
  static final class Finishing {
    public static void main(String[] args) throws IOException {
      var done = new CompletableFuture<Void>();
      Runtime.getRuntime().addShutdownHook(new Thread(done::join));
      byte[] tar = Files.readAllBytes(Path.of(args[0]));
      List<InputStream> parts =
          List.of(
              new ByteArrayInputStream(tar, 0, 200_000),
              Exiting.then(Finishing::beginExit),
              new ByteArrayInputStream(tar, 200_000, tar.length));
      try (InputStream in = new SequenceInputStream(Collections.enumeration(parts))) {
        Tar.extract(in, Path.of(args[1]), ExtractOptions.standard());
      } finally {
        done.complete(null);
      }
    }

    private static void beginExit() {
      Thread exit = new Thread(() -> System.exit(3));
      exit.start();
      while (exit.getState() != Thread.State.WAITING
          || Thread.getAllStackTraces().keySet().stream()
              .anyMatch(thread -> thread.getName().equals("cookbook-cleanup"))) {
        Thread.onSpinWait(); // Until the hooks have started, and the library's has ended.
      }
    }
  }

  @Test
  void theSameNameTwiceIsNoClashOfCase() throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var tar = new TarArchiveOutputStream(bytes)) {
      for (String name : List.of("Read", "Read")) {
        tar.putArchiveEntry(new TarArchiveEntry(name));
        tar.closeArchiveEntry();
      }
    }
    try (FileSystem mac = Jimfs.newFileSystem(Configuration.osX())) {
      Path target = mac.getPath("/out");
      Tar.extract(new ByteArrayInputStream(bytes.toByteArray()), target, ExtractOptions.standard());
      assertThat(Fixtures.listing(target)).containsExactly("Read");
    }
  }
}
