package org.cookbook4j.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.cookbook4j.testing.Capabilities;
import org.junit.jupiter.api.Test;

class TempFileTest {

  @Test
  void aTempFileIsPrivateAndGoesOnClose() throws IOException {
    TempFile file = TempFile.copyOf(new ByteArrayInputStream(new byte[] {1, 2}), ".bin");
    try (file) {
      assertThat(file.path()).hasBinaryContent(new byte[] {1, 2}).hasExtension("bin");
      if (Capabilities.hasPosixModes()) {
        assertThat(Fixtures.mode(file.path())).isEqualTo("rw-------");
      }
    }
    assertThat(file.path()).doesNotExist();
  }

  @Test
  void hasAUsualSuffixAndPassesOnAFailure() throws IOException {
    try (TempFile file = TempFile.copyOf(new ByteArrayInputStream(new byte[2]))) {
      assertThat(file.path()).hasExtension("tmp").hasSize(2);
    }
    InputStream closed = InputStream.nullInputStream();
    closed.close();
    assertThatIOException().isThrownBy(() -> TempFile.copyOf(closed));
  }
}
