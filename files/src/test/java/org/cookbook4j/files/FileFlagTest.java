package org.cookbook4j.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import org.cookbook4j.testing.Capabilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileFlagTest {
  @TempDir Path dir;

  @Test
  void changesPosixFlags() throws IOException {
    Capabilities.assumePosixModes();
    Path file = Fixtures.chmod(Files.createFile(dir.resolve("file")), "rw-rw----");
    FileFlag.EXECUTABLE.set(file);
    FileFlag.READ_ONLY.set(file);
    assertThat(Fixtures.mode(file)).isEqualTo("r-xr-x---");
    assertThat(FileFlag.READ_ONLY.isSet(file) && FileFlag.EXECUTABLE.isSet(file)).isTrue();
    FileFlag.EXECUTABLE.clear(file);
    FileFlag.READ_ONLY.clear(file);
    assertThat(Fixtures.mode(file)).isEqualTo("rw-r-----");
    assertThatThrownBy(() -> FileFlag.HIDDEN.set(file))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("HIDDEN");
  }

  @Test
  void changesDosFlags() throws IOException {
    try (FileSystem windows =
        Jimfs.newFileSystem(Configuration.windows().toBuilder().setAttributeViews("dos").build())) {
      Path file = Files.createFile(windows.getPath("file"));
      assertThat(FileFlag.EXECUTABLE.isSupported(file)).isFalse();
      for (FileFlag flag : EnumSet.complementOf(EnumSet.of(FileFlag.EXECUTABLE))) {
        assertThat(flag.isSet(file)).isFalse();
        flag.set(file);
        assertThat(flag.isSet(file)).isTrue();
      }
      assertThat(Files.isHidden(file)).isTrue();
    }
  }
}
