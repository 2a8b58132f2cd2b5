package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.util.ArrayList;
import java.util.List;
import org.cookbook4j.testing.Capabilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AtomicFilesTest {
  private static final int LINES = 40_000;
  @TempDir Path dir;

  @Test
  void keepsPermissionsAndFollowsTheUmask() throws IOException {
    Capabilities.assumePosixModes();
    for (String mode : List.of("rw-r--r--", "rwx------", "rw-rw-rw-")) {
      Path file = Fixtures.chmod(Files.writeString(dir.resolve("old"), "old"), mode);
      AtomicFiles.writeString(file, "new");
      assertThat(file).hasContent("new");
      assertThat(Fixtures.mode(file)).isEqualTo(mode);
    }
    Path longName = dir.resolve("n".repeat(255));
    AtomicFiles.write(longName, new byte[1]);
    assertThat(Fixtures.mode(longName))
        .isEqualTo(Fixtures.mode(Files.createFile(dir.resolve("usual"))));
  }

  @Test
  void keepsTheAccessListAndFlagsOfWindows() throws IOException {
    try (FileSystem windows =
        Jimfs.newFileSystem(
            Configuration.windows().toBuilder().setAttributeViews("acl", "dos").build())) {
      Path file = windows.getPath("secret");
      AtomicFiles.writeString(file, "old");
      List<AclEntry> ownerOnly =
          List.of(
              AclEntry.newBuilder()
                  .setType(AclEntryType.ALLOW)
                  .setPrincipal(Files.getOwner(file))
                  .setPermissions(AclEntryPermission.values())
                  .build());
      Files.setAttribute(file, "acl:acl", ownerOnly);
      FileFlag.HIDDEN.set(file);
      AtomicFiles.writeString(file, "new");
      assertThat(file).hasContent("new");
      assertThat(Files.getAttribute(file, "acl:acl")).isEqualTo(ownerOnly);
      assertThat(FileFlag.HIDDEN.isSet(file)).isTrue();
      assertThat(FileFlag.SYSTEM.isSet(file)).isFalse();
    }
  }

  @Test
  void writesThroughALinkEvenToAMissingFile() throws IOException {
    Capabilities.assumeSymbolicLinks();
    Path link = Files.createSymbolicLink(dir.resolve("link"), Path.of("real"));
    for (String text : List.of("one", "two")) {
      AtomicFiles.writeString(link, text);
      assertThat(link).isSymbolicLink();
      assertThat(dir.resolve("real")).hasContent(text);
    }
  }

  @Test
  void aFailingWriterLeavesNothing() throws IOException {
    Path file = Files.writeString(dir.resolve("file"), "old");
    assertThatThrownBy(
            () ->
                AtomicFiles.write(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new AssertionError("boom");
                    }))
        .hasMessage("boom");
    assertThatIOException()
        .isThrownBy(() -> AtomicFiles.writeString(file, "豆", ISO_8859_1))
        .withMessageContaining("ISO-8859-1");
    assertThat(file).hasContent("old");
    assertThat(Fixtures.listing(dir)).containsExactly("file");
  }

  @Test
  void theWriterMayCloseItsStream() throws IOException {
    AtomicFiles.writeText(dir.resolve("file"), UTF_8, out -> out.append("text").close());
    assertThat(dir.resolve("file")).hasContent("text");
  }

  @Test
  void refusesWhatIsNoFile() throws IOException {
    List<Path> paths = new ArrayList<>(List.of(dir, dir.resolve("missing/file")));
    if (Capabilities.hasSymbolicLinks()) {
      paths.add(Files.createSymbolicLink(dir.resolve("loop"), Path.of("loop")));
    }
    for (Path path : paths) {
      assertThatIOException()
          .isThrownBy(() -> AtomicFiles.writeString(path, "x"))
          .withMessageStartingWith(path + ": ");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"write", "replace"})
  void aKillLeavesTheFileWhole(String how) throws Exception {
    for (int round = 1; round <= 3; round++) {
      Path folder = Files.createDirectory(dir.resolve("round" + round));
      Path file = Files.writeString(folder.resolve("file"), "old\n".repeat(LINES));
      Process child = Fixtures.child(Flipper.class).command(how, file.toString()).start();
      try {
        for (int i = 0; i < round; i++) {
          assertThat(child.getInputStream().read()).isEqualTo('.');
        }
        while (child.isAlive() && folder.toFile().list().length == 1) {
          Thread.onSpinWait(); // Until a write is under way.
        }
      } finally {
        child.destroyForcibly().waitFor();
      }
      assertThat(Files.readString(file)).isIn("old\n".repeat(LINES), "fresh\n".repeat(LINES));
    }
  }

  static final class Flipper {
    public static void main(String[] args) throws IOException {
      List<String> words = List.of("old", "fresh");
      for (int i = 0; !System.out.checkError(); i ^= 1) {
        if (args[0].equals("write")) {
          AtomicFiles.writeString(Path.of(args[1]), (words.get(i ^ 1) + "\n").repeat(LINES));
        } else {
          FileReplacer.of(words.get(i), words.get(i ^ 1)).apply(Path.of(args[1]));
        }
        System.out.print('.');
      }
    }
  }

  @Test
  void writesAnArrayOfBytes() throws IOException {
    byte[] bytes = {0, -1, 7};
    AtomicFiles.write(dir.resolve("bytes"), bytes);
    assertThat(dir.resolve("bytes")).hasBinaryContent(bytes);
  }
}
