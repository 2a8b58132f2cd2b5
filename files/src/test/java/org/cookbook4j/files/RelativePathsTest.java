package org.cookbook4j.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class RelativePathsTest {

  @Test
  void relatesPaths() throws IOException {
    assertThat(RelativePaths.between(Path.of("a/b"), Path.of("a/c").toAbsolutePath()))
        .isEqualTo(Path.of("../c"));
    assertThat(RelativePaths.between(Path.of("a/.."), Path.of(""))).hasToString(".");
    assertThat(RelativePaths.commonPrefix(List.of(Path.of("/usr/lib"), Path.of("/usr/lib64/x"))))
        .contains(Path.of("/usr").toAbsolutePath());
    try (FileSystem windows =
        Jimfs.newFileSystem(Configuration.windows().toBuilder().setRoots("C:\\", "D:\\").build())) {
      List<Path> paths = List.of(windows.getPath("C:\\a"), windows.getPath("D:\\a"));
      assertThat(RelativePaths.between(paths.get(0), paths.get(1))).hasToString("D:\\a");
      assertThat(RelativePaths.commonPrefix(paths)).isEmpty();
    }
  }
}
