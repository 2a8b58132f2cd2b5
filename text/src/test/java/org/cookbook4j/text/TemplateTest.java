package org.cookbook4j.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.testing.SerializableTester;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cookbook4j.testing.CaseTable;
import org.cookbook4j.testing.CaseTable.Row;
import org.cookbook4j.testing.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TemplateTest {
  private static final Map<String, String> VALUES =
      Map.of("a", "1", "name", "Ada $a", "_x9", "\\1", "Name", "");

  static Stream<Row> templates() {
    return CaseTable.rows("template");
  }

  @ParameterizedTest
  @MethodSource("templates")
  void renders(Row row) {
    String text = row.text("template");
    assertThat(Template.lenient(text).render(VALUES)).isEqualTo(row.text("lenient"));
    if (row.isError("strict")) {
      assertThatIllegalArgumentException().isThrownBy(() -> Template.strict(text).render(VALUES));
    } else {
      assertThat(Template.strict(text).render(VALUES)).isEqualTo(row.text("strict"));
    }
  }

  @Test
  void errorsSayWhatAndWhere() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Template.strict("costs $5"))
        .withMessageContaining("index 6");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Template.strict("$x $y $x").render(Collections.singletonMap("y", null)))
        .withMessage("no value for \"x\", \"y\" (see Template.lenient)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Template.strict("a <b", "<", ">"))
        .withMessageContaining("index 2 is never closed");
  }

  @ParameterizedTest
  @CsvSource({
    "just \"a\" \"b\" \"a,\",\",just 1 \"b\" \"a",
    "{{a}}{{ {{a}} }},{{,}},1{{ 1 }}",
    "%a%%a%,%,%,11"
  })
  void interpolatesMarkedWords(String text, String opening, String closing, String expected) {
    assertThat(Template.lenient(text, opening, closing).render(VALUES)).isEqualTo(expected);
  }

  @Test
  void escapesValuesAndNotTheTemplate() {
    Template template =
        SerializableTester.reserialize(Template.strict("<b title='$v'>$w").escapingHtml());
    assertThat(template.names()).containsExactly("v", "w");
    assertThat(template.render(Map.of("v", "'>", "w", 1))).isEqualTo("<b title='&#39;&gt;'>1");
  }

  @Test
  void damagedTemplatesAreRenderedOrRefused() {
    List<String> valid = List.of("${a} $$ $name.", "{a} and {name}");
    Mutations.assertThrowsOnly(
        IllegalArgumentException.class, 5_000, valid, text -> Template.strict(text).render(VALUES));
    Mutations.assertThrowsOnly(
        IllegalArgumentException.class,
        5_000,
        valid,
        text -> Template.strict(text, "{", "}").render(VALUES));
  }

  @Test
  void aTemplateShowsItsSource() {
    assertThat(Template.strict("$$${a}")).hasToString("$$${a}");
  }

  @Test
  void theErrorNamesOnlyWhatIsMissing() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Template.strict("$x $y").render(Map.of("x", 1)))
        .withMessage("no value for \"y\" (see Template.lenient)");
  }
}
