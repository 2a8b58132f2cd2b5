package org.cookbook4j.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTest {
  @ParameterizedTest
  @CsvSource({"US-ASCII,caf<e9>!", "UTF-8,café!"})
  void writesInTheEncodingOfStandardOutput(String encoding, String expected) throws Exception {
    assertThat(
            ChildJvm.of(Cafe.class)
                .withFlags("-Dstdout.encoding=" + encoding, "-Dfile.encoding=ISO-8859-1")
                .run()
                .out())
        .isEqualTo(expected);
  }

  static class Cafe {
    public static void main(String[] arguments) throws IOException {
      try (Writer out = Terminal.out(codePoint -> "<" + Integer.toHexString(codePoint) + ">")) {
        out.write("café");
      }
      System.out.print("!");
    }
  }

  @Test
  void printableTextCannotSteer() {
    assertThat(Terminal.printable("a\tb\r\n\r\007\u009B\u202E\uD800😀"))
        .isEqualTo("a\tb\n␍␇\uFFFD\uFFFD\uFFFD😀");
  }
}
