package org.cookbook4j.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.catchIOException;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.SocketTimeoutException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.cookbook4j.testing.Capabilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PendingFileTest {
  @TempDir Path folder;

  private static void replace(Path file, char content) throws IOException {
    try (PendingFile pending = PendingFile.replacing(file)) {
      pending.stream().write(content);
      pending.stream().close();
      pending.commit();
    }
  }

  @Test
  void changesNothingUntilTheCommit() throws IOException {
    Path file = folder.resolve("a.txt");
    replace(file, 'a');
    try (PendingFile abandoned = PendingFile.replacing(file)) {
      abandoned.stream().write('b');
      abandoned.stream().flush();
    }
    assertThat(file).hasContent("a");
    assertThat(folder.toFile().list()).containsExactly("a.txt");
  }

  @Test
  void followsLinksAndKeepsPermissions() throws IOException {
    Capabilities.assumeSymbolicLinks();
    Capabilities.assumePosixModes();
    Path file = folder.resolve("a.txt");
    Path link = Files.createSymbolicLink(folder.resolve("link"), file.getFileName());
    replace(link, 'a');
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
    replace(link, 'b');
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("b");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rwxr-----");
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    assertThatIOException().isThrownBy(() -> replace(loop, 'a')).withMessageContaining("loop");
  }

  @Test
  void refusesAFolderAndAFileInNoFolder() {
    for (Path path : List.of(folder, folder.getRoot())) {
      assertThatIOException()
          .isThrownBy(() -> replace(path, 'a'))
          .withMessageContaining("not a regular file");
    }
    assertThatIOException()
        .isThrownBy(() -> replace(folder.resolve("no/a"), 'a'))
        .withMessageContaining("folder does not exist");
  }

  @Test
  void aFailedWriteOrAnInterruptIsNamedAndNeverSwallowed() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    IOException failure = catchIOException(() -> FileFailures.naming("a.txt", closed).write(1));
    assertThat(failure).hasMessageStartingWith("a.txt: cannot be written");
    assertThatIOException()
        .isThrownBy(() -> FileFailures.rethrowBehind(new Error(failure)))
        .isSameAs(failure);
    for (IOException interrupt :
        List.of(new ClosedByInterruptException(), new InterruptedIOException())) {
      assertThat(FileFailures.ofWrite("a.txt", interrupt))
          .hasMessage("a.txt: the thread was interrupted");
    }
    assertThatNoException()
        .isThrownBy(() -> FileFailures.rethrowBehind(new SocketTimeoutException()));
  }
}
