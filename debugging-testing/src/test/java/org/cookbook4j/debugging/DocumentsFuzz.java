package org.cookbook4j.debugging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.MethodSource;

/** Pages and record files are read, or refused by name. No example is run. */
class DocumentsFuzz {
  @TempDir static Path folder;

  static Stream<byte[]> seeds() {
    return Stream.of(
            "> ```jshell\n> jshell> int x =\n>    ...> 1\n> x ==> 1\n> ```\n- ~~~java\n  a();\n  ~~~",
            "package a; import b.C;\n/** <pre>{@code\n * jshell> 1\n * 1\n * }</pre> */ class A {}",
            "/// ```\n/// jshell> 1\n/// ```\n/** {@snippet :\njshell> \"\"\n} <pre>&lt;&#64;</pre> */",
            "frozen records, version 2\n\ncall f(1) [version 1]\n| returns 1\n|\n\nend of records\n")
        .map(text -> text.getBytes(UTF_8));
  }

  @MethodSource("seeds")
  @FuzzTest
  void anyFile(byte[] input) {
    for (String name : List.of("page.md", "Page.java")) {
      try {
        DoctestSuite.of(Doctest.standard(), Files.write(folder.resolve(name), input)).close();
      } catch (IOException | IllegalArgumentException refused) {
        assertTrue(refused.getMessage().contains(name), refused.getMessage());
      }
    }
    try {
      Frozen.in(folder.resolve("page.md")).unused();
    } catch (UncheckedIOException refused) {
      assertTrue(refused.getMessage().contains("page.md"), refused.getMessage());
    }
  }
}
