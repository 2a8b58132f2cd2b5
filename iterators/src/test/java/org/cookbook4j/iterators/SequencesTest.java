package org.cookbook4j.iterators;

import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SequencesTest {
  @Test
  void closesAnIterableThatCanBeClosed(@TempDir Path folder) throws IOException {
    var entries = Files.newDirectoryStream(folder);
    Sequences.stream(entries).close();
    assertThatIllegalStateException().isThrownBy(entries::iterator).withMessageContaining("closed");
  }
}
