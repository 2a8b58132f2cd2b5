package org.cookbook4j.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cookbook4j.testing.ChildJvm;
import org.cookbook4j.testing.Serialization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlTextTest {
  private final HtmlText text = HtmlText.standard().withWidth(24);

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '"',
      textBlock =
          """
      <div>A</div><span>B</span> § A|B
      <div>A<span>B</span></div> § AB
      <p> one  <b> two </b> </p><p></p><p>10&nbsp;km<br>x<br><br>y § one two||10 km|x||y
      <title>t</title><style>s</style><script>s</script><p hidden>h</p><p style='display: none'>h</p>a § a
      <h1>Top</h1><h2>日本</h2><h3>Low</h3>a § Top|===||日本|----||Low||a
      <ul><li>one two three four five<ul><li>in</ul><li>out</ul> § * one two three four|  five|  * in|* out
      <ol start=9><li>a<li>b<li value=3>c</ol><ol type=I reversed><li>d<li>e § 9. a|10. b|3. c||II. d|I. e
      a<blockquote><p>b<p>c</blockquote>d § a||> b|>|> c||d
      <dl><dt>term<dd>meaning</dl> § term|    meaning
      <a href=u>x</a> <a href=u>y</a> <a href=v>v</a> <a href=javascript:f()>j</a> § x[1] y[1] v j||[1] u
      <img alt=logo><img src=x> 10<sup>2</sup> § [logo] 10^2
      <table><tr><th>Name<th>N<tr><td>日本<td align=right>12<tr><td><td align=right>3</table> § Name  N|----  --|日本  12|       3
      <table><tr><td>key<td>one two three four five six</table> § key  one two three four|     five six
      <table><tr><td rowspan=2>a<td>b<tr><td>c<tr><td colspan=2>wide</table> § a  b|   c|wide
      <table><tr><td>menu<td><table><tr><td>a<td>b</table></table> § menu||a  b
      """)
  void renders(String html, String lines) {
    assertThat(text.render(html)).isEqualTo(lines.replace('|', '\n') + "\n");
  }

  @Test
  void preformattedTextIsNotWrapped() {
    String wide = "wide ".repeat(9).strip();
    assertThat(text.render("<pre>\n  a\tb\r\n\n\n<i>" + wide + "</i>\n</pre>c"))
        .isEqualTo("  a     b\n\n\n" + wide + "\n\nc\n");
  }

  @Test
  void stylesEndWithEachLine() {
    assertThat(text.withWidth(8).styled().render("<li>a <b>b c d <i>e</i></b> f"))
        .isEqualTo("* a \033[1mb c\033[22m\n  \033[1md \033[4me\033[22m\033[24m f\n");
  }

  @Test
  void noControlCharacterGetsThrough() {
    String evil = "\033[2J&#27;&#7;\u009B\u202E\b\uD800\177";
    String page =
        "<p>%1$s<pre>%1$s\r</pre><a href='x%1$s&#10;'>a</a><img alt='%1$s'><table><td>%1$s"
            .formatted(evil);
    assertThat(text.render(page)).contains("[2J").matches("[ -~\\n]*");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<div>", "<b>", "<ul><li>", "<blockquote>", "<table><tr><td>"})
  void anyDepthRenders(String opening) {
    assertThat(text.render(opening.repeat(100_000) + "deep")).contains("deep");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '"',
      textBlock =
          """
      <meta charset=iso-8859-1> § windows-1252 § “café”
      <meta http-equiv=Content-Type content='text/html; charset=koi8-r'> § KOI8-R § привет
      <?xml version='1.0' encoding='Shift_JIS'?> § windows-31j § 日本①
      <meta charset=utf-16> § UTF-8 § café
      <meta charset=nonsense> § UTF-8 § café
      <meta charset=utf-8> § UTF-16 § café
      <html> § UTF-16LE § café
      <html> § windows-1252 § café
      """)
  void findsTheEncoding(String head, String savedAs, String body) throws IOException {
    assertThat(text.render(new ByteArrayInputStream((head + body).getBytes(savedAs))))
        .isEqualTo(body + "\n");
  }

  @Test
  void refusesWhatIsNoPage(@TempDir Path folder) throws IOException {
    Path page = Files.writeString(folder.resolve("page.html"), "<p>eleven..");
    assertThat(text.withMaxBytes(11).render(page)).isEqualTo("eleven..\n");
    assertThatIOException()
        .isThrownBy(() -> text.withSizeLimit(10).render(page))
        .withMessageContainingAll("page.html", "limit of 10", "HtmlText.withMaxBytes");
    assertThatIOException()
        .isThrownBy(() -> text.render(new ByteArrayInputStream(new byte[100])))
        .withMessageContaining("binary");
    assertThat(text.render("")).isEmpty();
  }

  @Test
  void anySoupRendersAtAnyWidth() {
    List<String> tags =
        List.of(
            "<table>",
            "</table>",
            "<tr>",
            "<td>",
            "<th colspan=3>",
            "<td rowspan=999999999>",
            "<caption>",
            "<ol type=a>",
            "</ol>",
            "<li>",
            "<dd>",
            "<pre>",
            "<b>",
            "<h1>",
            "<hr>",
            "<br>",
            "<a href=x>",
            "<blockquote>",
            "word ",
            "日本");
    for (String html : RandomText.samples(tags, 1_500, 25)) {
      String rendered = text.withWidth(1 + html.length() % 40).render(html);
      assertThat(rendered.chars().filter(c -> c == 'w').count())
          .as(html)
          .isEqualTo(html.split("word", -1).length - 1);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <s>9 </s>8, <del></del>7                                  | ~~9~~ 8, 7
          <b style='color: red; text-decoration: line-through'>9</b> | ~~9~~
          <table><tr style=text-decoration:line-through><td>a<td>b  | ~~a~~  ~~b~~
          H<sub>2</sub>O, 11<sub>2</sub>0, e<sup>x</sup>y           | H_2O, 11_(2)0, e^(x)y
          10<sup>-3</sup>, 2<sup>2<sup>k</sup></sup>, Na<sup>+</sup> | 10^-3, 2^(2^k), Na^+
          3<sup>rd</sup> tea<sup>®</sup> pot<sup><i>[</i>1]</sup>   | 3rd tea® pot[1]
          m<i style=vertical-align:super>2</i><i style=vertical-align:sub>0</i> | m^2_0
          <math><mfrac><mn>1</mn><msqrt><mn>2</mn></msqrt></mfrac>  | (1)/√(2)
          <math><msubsup><mi>x</mi><mn>1</mn><mn>2</mn></msubsup>   | x_(1)^(2)
          <math><mroot><mn>8</mn><mn>3</mn></mroot><msub><mi>a</mi><mn>0</mn></msub> | 8^(1/(3))a_(0)
          <ruby>茶<rp>(</rp><rt>ちゃ</rt><rp>)</rp></ruby>           | 茶(ちゃ)
          <input value=5><input type=password value=a><input type=radio checked><input type=checkbox> | [5][x][ ]
          <svg><title>icon</title><text>12</text><text>34</text></svg> | 12 34
          <button>Yes</button><button>No</button> tea&shy;po<wbr>t  | Yes No teapot
          a&#xDC00;&#0;&#99999999999;&#65;                          | a\uFFFD\uFFFD\uFFFDA
          """)
  void keepsWhatPositionAndStrikingMean(String html, String text) {
    assertThat(HtmlText.standard().render(html)).isEqualTo(text + "\n");
  }

  @Test
  void cutsALongWordButNoNumber() {
    assertThat(HtmlText.standard().withWidth(6).render("a abcdefgh 1,234,567.89").lines())
        .containsExactly("a", "abcdef", "gh", "1,234,567.89");
    assertThat(
            HtmlText.standard()
                .withWidth(10)
                .render("docs/chapter/12.345/a -$1,234,567.89")
                .lines())
        .containsExactly("docs/", "chapter/", "12.345/a", "-$1,234,567.89");
  }

  @Test
  void wrapsProseToKeepNumbersWhole() {
    String html = "<table><tr><td>9,876,543,210.00<td colspan=99>net of all fees<tr><td>1<td>due";
    assertThat(HtmlText.standard().withWidth(26).render(html).lines())
        .containsExactly(
            "9,876,543,210.00  net of", "                  all fees", "1                 due");
  }

  @Test
  void aTableThatCannotFitLabelsItsValuesOrSticksOut() {
    String rows = "<tr><td rowspan=2>Oslo<td>100001<td><tr><td>200001<td>wet and windy all day";
    String header = "<tr><td><th colspan=2>Rain<th>Hail<tr><td><th>May<th>June";
    HtmlText narrow = HtmlText.standard().withWidth(18);
    assertThat(narrow.render("<table><tfoot><tr><td colspan=4>in mm<tbody>" + header + rows))
        .isEqualTo(
            """
            Oslo
            Rain May: 100001
            Rain June:

            Oslo
            Rain May: 200001
            Rain June:
              wet and windy
              all day

            in mm
            Hail:
            """);
    assertThat(narrow.render("<table>" + rows).lines())
        .containsExactly("Oslo  100001", "      200001  wet and windy all day");
    assertThat(narrow.render("<table><tr><th>A<th>B<tr><td>1<td><table><tr><td>2<td>3").lines())
        .containsExactly("A: 1", "B: 2  3");
  }

  static class SmallRuntime {
    public static void main(String[] arguments) {
      for (String page :
          List.of(
              "<table>" + "<tr><td>1<td>2".repeat(14_000),
              "<i>a</i>".repeat(60_000),
              "a".repeat(2_000_000),
              // Each system's java.base has other charsets, but none has this one.
              "<meta charset=x-MacRoman>\u00C7")) {
        try {
          byte[] bytes = page.getBytes(StandardCharsets.ISO_8859_1);
          System.out.println(HtmlText.standard().render(new ByteArrayInputStream(bytes)).length());
        } catch (IOException refusal) {
          System.out.println(refusal.getMessage());
        }
      }
    }
  }

  @Test
  void aSmallRuntimeRendersOrSaysWhatItLacks() throws Exception {
    String out =
        ChildJvm.of(SmallRuntime.class)
            .withFlags("-Xmx32m", "--limit-modules", "java.se")
            .run()
            .out();
    assertThat(out.lines())
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo("70000"),
            line -> assertThat(line).contains("too large for the heap"),
            line -> assertThat(line).contains("too large for the heap"),
            line -> assertThat(line).contains("jdk.charsets"));
  }

  @Test
  void readsAPageInAGivenCharsetAndLeavesLinkTargetsOut() throws IOException {
    byte[] page = "<a href=x>Чай</a>".getBytes("KOI8-R");
    HtmlText bare = Serialization.roundTrip(HtmlText.standard().withoutLinkTargets());
    assertThat(bare.render(new ByteArrayInputStream(page), Charset.forName("KOI8-R")))
        .isEqualTo("Чай\n");
  }

  @Test
  void anEmptyTitleOrScriptOfXhtmlClosesItself() {
    String page = "<html xmlns='http://www.w3.org/1999/xhtml'><title/><script src='a'/><p>Tea";
    assertThat(HtmlText.standard().render(page)).isEqualTo("Tea\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gb2312", "Shift_JIS", "EUC-JP", "EUC-KR", "Big5", "UTF-8"})
  void halfACharacterDoesNotTakeTheTagAfterIt(String charset) throws IOException {
    byte[] head = ("<meta charset=" + charset + "><title>日本").getBytes(charset);
    var page = new ByteArrayOutputStream();
    page.write(head, 0, head.length - 1);
    page.write("</title><p>中文".getBytes(charset));
    assertThat(HtmlText.standard().render(new ByteArrayInputStream(page.toByteArray())))
        .isEqualTo("中文\n");
  }
}
