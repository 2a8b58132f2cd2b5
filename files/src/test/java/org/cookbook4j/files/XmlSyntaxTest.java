package org.cookbook4j.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.cookbook4j.files.WorkbookFixtures.open;
import static org.cookbook4j.files.WorkbookFixtures.xlsx;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;

/** The XML inside workbooks and documents, with the JDK's parser as the model. */
class XmlSyntaxTest {
  private static final List<String> PIECES =
      List.of(
          "word",
          " ",
          "é",
          "😀",
          "\r\n",
          "\r",
          "\n",
          "\t",
          ">",
          "\"",
          "'",
          "&amp;",
          "&lt;",
          "&gt;",
          "&quot;",
          "&apos;",
          "&#13;",
          "&#x1F600;",
          "&#000233;",
          "<![CDATA[<&amp;\r\n]]]>",
          "<!-- <t> - -->",
          "<?note a>b?>",
          "<b x = 'a>\"b' y=\"&lt;\r\n\"\n/>",
          "<n:b xmlns:n='urn:n'>inner</n:b >");

  private static String cellOf(String content) throws IOException {
    String row = "<row><c t='str'><v>%s</v></c></row>";
    try (Table table = open(xlsx(row.formatted("heading") + row.formatted(content)))) {
      return table.rows().toList().get(1).get(0);
    }
  }

  @Test
  void readsTheSameTextAsTheJdkWhereverABufferEnds() throws Exception {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      StringBuilder content = new StringBuilder("a");
      random
          .ints(3_000, 0, round % 2 == 0 ? PIECES.size() : 19)
          .forEach(i -> content.append(PIECES.get(i)));
      InputSource source = new InputSource(new StringReader("<v>" + content.append('z') + "</v>"));
      var model = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(source);

      assertThat(cellOf(content.toString())).isEqualTo(model.getDocumentElement().getTextContent());
    }
  }

  @Test
  void readsATagThatIsLongerThanABuffer() throws IOException {
    assertThat(cellOf("a<b c='" + ">".repeat(50_000) + "'/>" + "z".repeat(50_000)))
        .isEqualTo("a" + "z".repeat(50_000));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a & b",
        "&nbsp;",
        "&#0;",
        "&#xD800;",
        "&#xFFFF;",
        "&#x110000;",
        "&#99999999999;",
        "&#;",
        "&#1x;",
        "&#१;",
        "a\u0001b",
        "a < b",
        "<b>",
        "</b>",
        "<b></c>",
        "<1b/>",
        "<b c/>",
        "<b c=d/>",
        "<b c='<'/>",
        "<b c='&'/>",
        "<n:b/>",
        "<!-- open",
        "<![CDATA[open",
        "<?open",
        "<!DOCTYPE b>",
        "<!b>"
      })
  void refusesBadXml(String content) {
    assertThatIOException()
        .isThrownBy(
            () -> {
              try {
                cellOf(content);
              } catch (UncheckedIOException e) {
                throw e.getCause();
              }
            })
        .withMessageContaining("bad XML");
  }
}
