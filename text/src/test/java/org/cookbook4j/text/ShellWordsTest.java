package org.cookbook4j.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShellWordsTest {
  @Test
  void readsEachKindOfQuoting() {
    assertThat(ShellWords.split(" a\\ b\t'c\\'\"d\\\"\\\\\\$\"\n'' #e|$f"))
        .containsExactly("a b", "c\\d\"\\\\$", "", "#e|$f");
  }

  @Test
  void namesThePlaceOfAFault() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ShellWords.split("a \"b\\\""))
        .withMessageContaining("quote at index 2 is never closed");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ShellWords.split("ab\\"))
        .withMessageContaining("backslash at index 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ShellWords.quote("a\0"))
        .withMessageContaining("NUL at index 1");
  }

  @Test
  void aFirstWordStaysTheNameOfACommand() {
    assertThat(ShellWords.join(List.of("A=1", "b=2", "if"))).isEqualTo("'A=1' b=2 if");
    assertThat(ShellWords.join(List.of("if"))).isEqualTo("'if'");
  }

  @Test
  void aRealShellReadsBackWhatWasJoined(@TempDir Path folder) throws Exception {
    Random random = new Random(1);
    List<String> words =
        Stream.generate(
                () ->
                    EditDistanceTest.word(
                        random, "a=- \t\n'\"\\$`*?~#!;&|<>(){}é", random.nextInt(6)))
            .limit(1000)
            .toList();
    String line = ShellWords.join(words);
    assertThat(ShellWords.split(line)).isEqualTo(words);
    Path script = Files.writeString(folder.resolve("words.sh"), "printf '%s\\000' " + line);
    ProcessBuilder shell = new ProcessBuilder("sh", script.toString()).directory(folder.toFile());
    assertThat(ChildJvm.run(shell).out()).isEqualTo(String.join("\0", words) + "\0");
  }

  @Test
  void aLeadingNulIsRefusedToo() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ShellWords.quote("\0a"))
        .withMessageContaining("NUL at index 0");
  }
}
