package org.cookbook4j.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ChainedWriterTest {

  @Test
  void manipulatorsShapeTheOutput() throws IOException {
    var text = new StringWriter();
    ChainedWriter out = ChainedWriter.of(new BufferedWriter(text));
    out.hex()
        .fill('0')
        .width(5)
        .put(-255)
        .put(" ")
        .put(255)
        .octal()
        .put(" ")
        .put(8L)
        .decimal()
        .put(" ")
        .put(0.5)
        .endLine();
    out.fill('.')
        .left()
        .width(3)
        .put("😀")
        .right()
        .precision(2)
        .width(6)
        .put(2.675)
        .put(Double.NaN)
        .put(null)
        .endLine();
    assertThat(text).hasToString("-00ff ff 10 0.5\n😀....2.67NaNnull\n");
    assertThatIllegalArgumentException().isThrownBy(() -> out.width(1_000_001));
  }
}
