package org.cookbook4j.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cookbook4j.testing.Capabilities;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShellWordsTest {
  @Test
  void readsEachKindOfQuoting() {
    assertThat(ShellWords.split(" a\\ b\t'c\\'\"d\\\"\\\\\\$\"\n'' #e|$f"))
        .containsExactly("a b", "c\\d\"\\$", "", "#e|$f");
  }

  @Test
  void aBackslashAtTheEndOfALineJoinsItToTheNext() {
    assertThat(ShellWords.split("cp \\\n  a\\\nb \"c\\\nd\" 'e\\\nf' \\\\\ng \\\r\n h \\\n"))
        .containsExactly("cp", "ab", "cd", "e\\\nf", "\\", "g", "h");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      "\\$1 \\` \\w"                   | $1 ` \\w
      $'it\\'s\\t\\"\\\\'              | it's\t"\\
      $'\\x41\\101\\303\\xa9\\U1F600'  | AAé😀
      $'a\\cA\\c?\\c\\\\\\eb'          | a\001\177\034\033b
      $"a b"                           | a b
      "$'a'"$                          | $'a'$
      $$'a\\n'                         | $$a\\n
      "$(date) `id` ${a} $((1+(2))) (" | $(date) `id` ${a} $((1+(2))) (
      """)
  void readsOneWord(String line, String word) {
    assertThat(ShellWords.split(line)).containsExactly(word);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      'a                | index 0 is never closed
      $'a\\'            | index 1 is never closed
      $'a\\             | index 1 is never closed
      "a\\              | index 0 is never closed
      $'\\q'            | index 2 is unknown
      $'a\\0b'          | index 3 is no character
      $'\\777'          | index 2 is no character
      $'\\U0'           | index 2 is no character
      $'\\UD800'        | index 2 is no character
      $'\\UFFFFFFFF'    | index 2 is no character
      $'\\xe9'          | index 2 are not UTF-8
      "$(cat "a b")"    | index 7 is inside a substitution
      "`cat "a b"`"     | index 6 is inside a substitution
      "${a:-"b c"}"     | index 6 is inside a substitution
      """)
  void refusesWhatItCannotRead(String line, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ShellWords.split(line))
        .withMessageContaining(message);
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
    Capabilities.assumeProgram("sh");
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
