package org.cookbook4j.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class TempFileTest {

  @Test
  void aTempFileIsPrivateAndGoesOnClose() throws IOException {
    TempFile file = TempFile.copyOf(new ByteArrayInputStream(new byte[] {1, 2}), ".bin");
    try (file) {
      assertThat(file.path()).hasBinaryContent(new byte[] {1, 2}).hasExtension("bin");
      assertThat(Fixtures.mode(file.path())).isEqualTo("rw-------");
    }
    assertThat(file.path()).doesNotExist();
  }
}
