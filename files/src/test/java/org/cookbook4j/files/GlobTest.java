package org.cookbook4j.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cookbook4j.testing.Capabilities;
import org.cookbook4j.testing.CaseTable;
import org.cookbook4j.testing.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class GlobTest {
  static Stream<CaseTable.Row> rows() {
    return CaseTable.rows("globs");
  }

  @ParameterizedTest
  @MethodSource("rows")
  void matchesTheTable(CaseTable.Row row) {
    assertThat(Glob.of(row.text("pattern")).matches(row.text("name")))
        .isEqualTo(Boolean.parseBoolean(row.text("matches")));
  }

  @ParameterizedTest
  @CsvSource({
    "*.py;*.htm,a.htm,true",
    "*.py;*.htm,a.html,false",
    "a[;]b,a;b,true",
    "?,😀,true",
    "[,[,true",
    "[!],[!],true",
    "[],[],true",
    "[!]],a,true",
    "[z-a],m,false",
    "[!z-a],m,true",
    "[a-],-,true",
    "[a-c-e],d,false",
    "[^a],^,true",
    "*,a/b,true",
    "\\*,\\x,true",
    "A,a,false"
  })
  void handlesTheCorners(String pattern, String name, boolean matches) {
    assertThat(Glob.of(pattern).matches(name)).isEqualTo(matches);
  }

  @Test
  void ignoresCaseOnRequestAndSurvivesSerialization() throws Exception {
    Glob glob = Glob.of("[!a]*.TIF").ignoringCase();
    assertThat(Fixtures.serialized(glob)).isEqualTo(glob).matches(copy -> copy.matches("b.tif"));
    assertThat(glob.matches("A.tif")).isFalse();
  }

  @Test
  void hasNoExponentialCase() {
    assertThat(Glob.of("*a".repeat(200) + "b").matches("a".repeat(20_000))).isFalse();
  }

  @Test
  void acceptsAnyText() {
    Mutations.assertThrowsOnly(
        AssertionError.class,
        3000,
        List.of("*.[ch];[!a-z]?", "[]-]x[!]]"),
        text -> Glob.of(text).matches(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      src/**/*.{java,kt} | src/A.java src/a/b/B.kt src/.x/.y.kt | A.java src/A.py x/src/A.java
      {**/x,**/y}        | y x a/b/y                           | ay a/z
      *.txt              | a.txt .txt                          | a/b.txt
      a/**               | a/b a/b/c a/                        | a ab
      a/*                | a/b                                 | a/ a/b/c
      a**b               | ab axb                              | a/b
      ***/x              | a/x                                 | x a/b/x
      {*,a}*/x           | x b/c/x ab/x                        | bx
      a/{**/,}b          | a/b a/x/y/b                         | a/xb
      {a,b{c,d},}e       | ae bce bde e                        | be
      {a}{}{b,c          | {a}{}{b,c                           | ab
      f{08..10}{a..e..2} | f08a f10e f09c                      | f8a f09b
      {2..-1}            | 2 0 -1                              | 3
      a?b                | a😀b                                | a/b ab
      a[!x]b             | ayb                                 | a/b axb
      [^a-c][]][[:digit:]-] | d]1 d]-                          | a]1 d]x
      [a/b]              | [a/b]                               | a
      \\*\\{a,b}[\\]]    | *{a,b}]                             | xa]
      ./a/./b            | a/b ./a/b                           | b
      */                 | a/                                  | a
      a;b                | a;b                                 | a
      """)
  void matchesPathsAsBashDoes(String pattern, String matching, String others) throws Exception {
    Glob glob = Fixtures.serialized(Glob.forPaths(pattern));
    assertThat(matching.split(" ")).allMatch(glob::matches);
    assertThat(others.split(" ")).noneMatch(glob::matches);
  }

  @Test
  void findsWhatBashFinds(@TempDir Path dir) throws Exception {
    Fixtures.tree(dir, "b", "ab", "a/b", "a/ab", "a/a/b", "a/a/a/ba", "ba/b", "ba/a/b");
    String[] pieces = {
      "a", "b", "*", "**/", "*/", "?", "a/", "{a,b}", "{**/,a}", "{*,a/*}", "[ab]", "{,b}"
    };
    Random random = new Random(5);
    List<String> patterns = new ArrayList<>();
    StringBuilder script = new StringBuilder("shopt -s globstar nullglob\n");
    for (int i = 0; i < 300; i++) {
      patterns.add(
          random
              .ints(1 + i % 4, 0, pieces.length)
              .mapToObj(n -> pieces[n])
              .collect(Collectors.joining()));
      script
          .append("for f in ")
          .append(patterns.get(i))
          .append("; do [ -f $f ] && echo -n \"$f \"; done; echo\n");
    }
    Capabilities.assumeSuccessOf("bash", "-c", "shopt -s globstar");
    Files.writeString(dir.resolve(".script"), script);
    List<String> lines = Fixtures.tool(dir, "bash", ".script").lines().toList();
    Files.delete(dir.resolve(".script"));
    for (int i = 0; i < lines.size(); i++) {
      assertThat(
              FileWalker.standard()
                  .matching(Glob.forPaths(patterns.get(i)))
                  .walk(dir)
                  .map(path -> Fixtures.slashed(dir.relativize(path))))
          .as(patterns.get(i))
          .containsExactlyInAnyOrderElementsOf(
              Stream.of(lines.get(i).split(" "))
                  .filter(name -> !name.isEmpty())
                  .distinct()
                  .toList());
    }
    assertThat(lines.size()).isGreaterThan(290);
  }

  @Test
  void manyBracesAndLongRepeatsStayCheap() {
    assertThat(Glob.forPaths("{a,a*}".repeat(300) + "b").matches("a".repeat(400))).isFalse();
    assertThat(Glob.forPaths("{a,".repeat(20_000) + "b" + "}".repeat(20_000)).matches("b"))
        .isTrue();
    String zeros = "0".repeat(300_000);
    assertThat(Glob.of("*" + zeros + "1*").ignoringCase().matches(zeros + zeros + "1.log"))
        .isTrue();
    assertThat(Glob.of("*?" + zeros + "1*").matches(zeros + zeros)).isFalse();
    assertThatIllegalArgumentException().isThrownBy(() -> Glob.forPaths("{1..99999}"));
  }

  @Test
  void piecesBetweenStarsAgreeWithARegex() {
    Random random = new Random(3);
    for (int i = 0; i < 20_000; i++) {
      String pattern =
          random
              .ints(random.nextInt(9), 0, 7)
              .mapToObj(n -> "aaab**?".substring(n, n + 1))
              .collect(Collectors.joining());
      String name =
          random
              .ints(random.nextInt(10), 0, 3)
              .mapToObj(n -> n == 0 ? "b" : "a")
              .collect(Collectors.joining());
      assertThat(Glob.of(pattern).matches(name))
          .as("%s on %s", pattern, name)
          .isEqualTo(name.matches(pattern.replace("?", ".").replace("*", ".*")));
    }
  }

  @Test
  void theTwoSyntaxesDiffer() {
    assertThat(Glob.forPaths("A/[b-c]").ignoringCase().matches("a/B")).isTrue();
    assertThat(Glob.forPaths("*")).isNotEqualTo(Glob.of("*")).isEqualTo(Glob.forPaths("*"));
  }

  @Test
  void isAValue() {
    Glob glob = Glob.forPaths("[[:nope:]]{1..1}[a-\\c]\\");
    assertThat(glob)
        .hasToString("[[:nope:]]{1..1}[a-\\c]\\")
        .hasSameHashCodeAs(Glob.forPaths(glob.toString()))
        .isNotEqualTo(glob.ignoringCase())
        .isNotEqualTo(Glob.forPaths("x"))
        .isNotEqualTo("x");
    assertThat(glob.matches("n]1b\\")).isTrue();
    assertThat(List.of("[a", "[a-", "[\\", "{[a,b]}"))
        .allMatch(odd -> !Glob.forPaths(odd).matches("a"));
  }

  @Test
  void aPatternWithThousandsOfStatesMatchesAsARegularExpressionDoes() {
    Glob glob = Glob.forPaths("x/*a??????????");
    Random random = new Random(1);
    for (int round = 0; round < 2_000; round++) {
      String name = Integer.toBinaryString(random.nextInt()).replace('0', 'a').replace('1', 'á');

      assertThat(glob.matches("x/" + name)).as(name).isEqualTo(name.matches(".*a.{10}"));
    }
  }
}
