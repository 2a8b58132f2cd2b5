package org.cookbook4j.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;

class MarkupTest {
  private static final List<String> ALPHABET =
      List.of(
          "<", ">", "&", "amp;", "#38;", "\"", "'", "]]", "\r", "\n", "é", "\u00A0", "€", "😀",
          "$");

  @Test
  void realParsersReadBackWhatWasEscaped() throws Exception {
    var parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    for (String text : RandomText.samples(ALPHABET, 300, 12)) {
      String xml = Markup.xml().withCharset(US_ASCII).escape(text);
      String html = Markup.html().withCharset(US_ASCII).escape(text);
      assertThat(xml + html).matches("\\p{ASCII}*");
      assertThat(
              parser
                  .parse(new InputSource(new StringReader("<a>" + xml + "</a>")))
                  .getDocumentElement()
                  .getTextContent())
          .isEqualTo(text);
      assertThat(Jsoup.parse("<a title='" + html + "'>").expectFirst("a").attr("title"))
          .isEqualTo(text);
      assertThat(List.of(Markup.xml().unescape(xml), Markup.html().unescape(html)))
          .containsOnly(text);
    }
  }

  @Test
  void escapesOnlyWhatTheCharsetLacks() {
    assertThat(Markup.xml().withCharset(ISO_8859_1).escape("é€")).isEqualTo("é&#x20ac;");
    assertThat(Markup.html().withCharset(US_ASCII).escape("é\u00A0")).isEqualTo("&eacute;&nbsp;");
    assertThat(Markup.xml().escape("é\0\uD800")).isEqualTo("é\uFFFD\uFFFD");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a&b", "a&nbsp;", "a&#0;", "a&#xD800;", "a&#x110000;", "a&#99999999999;"})
  void xmlRefusesBadReferences(String text) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Markup.xml().unescape(text))
        .withMessageContaining("index 1");
  }

  @Test
  void htmlReadsAsABrowserDoes() {
    assertThat(Markup.html().unescape("&hellip;&#150;&unknown; a&b")).isEqualTo("…–&unknown; a&b");
  }

  @Test
  void eachLanguageKeepsTheControlsThatItAllows() {
    assertThat(Markup.xml().escape("\t\f\u0085")).isEqualTo("\t\uFFFD\u0085");
    assertThat(Markup.html().escape("\t\f\u0085\b")).isEqualTo("\t\f\uFFFD\uFFFD");
  }

  @Test
  void theEdgesOfEachRangeAreEscapedAsTheRest() {
    assertThat(Markup.xml().escape("a\uD800")).isEqualTo("a\uFFFD");
    assertThat(Markup.html().withCharset(US_ASCII).escape("ÿ a")).isEqualTo("&yuml; a");
    assertThat(Markup.xml().unescape("&#x10FFFF;")).isEqualTo(Character.toString(0x10FFFF));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Shift_JIS", "windows-31j", "EUC-JP", "x-IBM943C", "UTF-16", "IBM037"})
  void escapesWhatACharsetWouldWriteAsAnotherCharacter(String name) {
    Charset charset = Charset.forName(name);
    String text = "¥5 ‾ «¢» µ — 日本 \\~";
    for (Markup markup : List.of(Markup.xml(), Markup.html())) {
      byte[] stored = markup.withCharset(charset).escape(text).getBytes(charset);
      assertThat(markup.unescape(new String(stored, charset))).isEqualTo(text);
    }
  }
}
