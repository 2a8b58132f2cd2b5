package org.cookbook4j.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.cookbook4j.testing.CaseTable;
import org.cookbook4j.testing.Mutations;
import org.junit.jupiter.api.Test;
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
}
