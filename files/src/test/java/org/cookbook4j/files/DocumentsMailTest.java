package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mail and books, which hold HTML. */
class DocumentsMailTest {
  private static final String HEAD = "MIME-Version: 1.0¶From: a@example.org¶";

  private static String mail(String source) throws IOException {
    return Documents.text(
            new ByteArrayInputStream(source.replace("¶", "\r\n").getBytes(ISO_8859_1)))
        .replace('\n', '¶');
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
      Subject: =?utf-8?q?caf=C3?=¶ =?UTF-8?B?qSE?= now¶X-Spam: no¶¶Hi ==> Subject: café! now¶¶Hi
      Subject: Grüße¶Content-Type: text/plain; charset=koi8-r¶Content-Transfer-Encoding: base64¶¶xME= ==> Subject: Grüße¶¶да
      Content-Type: text/plain; charset=utf-8¶¶Grüße aus Köln ==> ¶Grüße aus Köln
      Content-Type: text/plain; charset=iso-8859-1; format=flowed¶Content-Transfer-Encoding: quoted-printable¶¶5 =80=20¶each¶--=20¶Jo ==> ¶5 € each¶-- ¶Jo
      Content-Type: multipart/alternative; boundary=b¶¶--b¶Content-Type: text/html¶¶<p>Rich¶--b¶¶Plain¶--b-- ==> ¶Plain
      Content-Type: multipart/alternative; boundary=b¶¶--b¶¶ ¶--b¶Content-Type: text/html¶¶<p>Rich¶--b-- ==> ¶Rich
      Content-Type: multipart/mixed; boundary=b¶¶Note¶--b¶¶Hi¶--b¶Content-Disposition: attachment; filename*0*=utf-8''%C3%A9; filename*1=.txt¶¶x¶--b-- ==> ¶Hi¶¶[attachment not read: é.txt]
      Content-Type: multipart/related; boundary=b¶¶--b¶Content-Type: text/html¶¶Hi¶--b¶Content-Type: image/png¶¶x¶--b-- ==> ¶Hi
      Content-Type: multipart/mixed; boundary=b¶¶No boundary comes. ==> ¶No boundary comes.
      Content-Type: message/rfc822¶¶Subject: Inner¶¶Hi ==> ¶Subject: Inner¶¶Hi
      Content-Type: multipart/mixed; boundary=b¶¶--b¶¶Hi¶--b¶Content-Type: application/pkcs7-mime; name=a.p7m¶¶x¶--b-- ==> ¶Hi¶¶[attachment not read: a.p7m]
      Content-Type: multipart/mixed; boundary=b¶¶--b¶¶Hi¶--b¶Content-Type: text/plain; charset=utf-7¶¶+AOk-¶--b-- ==> ¶Hi¶¶[text in utf-7 not read]
      Content-Type: multipart/mixed; boundary=b¶¶--b¶¶Hi¶--b¶Content-Type: message/rfc822¶¶Subject: Key¶Content-Type: application/x-pkcs7-mime¶¶x¶--b-- ==> ¶Hi¶¶Subject: Key¶¶[encrypted or sealed text not read]
      Content-Type: multipart/alternative; boundary=b¶¶--b¶Content-Type: text/plain; charset=utf-7¶¶x¶--b¶Content-Type: text/html¶¶Rich¶--b-- ==> ¶Rich
      Content-Type: multipart/alternative; boundary=b¶¶--b¶¶Plain¶--b¶Content-Type: multipart/mixed; boundary=c¶¶--c¶Content-Type: text/html¶¶Rich¶--c¶Content-Type: application/pdf; name=a.pdf¶¶x¶--c--¶--b-- ==> ¶Plain¶¶[attachment not read: a.pdf]
      Content-Type: multipart/alternative; boundary=b¶¶--b¶¶Plain¶--b¶Content-Type: multipart/related; boundary=c¶¶--c¶Content-Type: text/html¶¶Rich¶--c¶Content-Type: image/png; name=logo.png¶¶x¶--c--¶--b-- ==> ¶Plain
      Subject: =?utf-7?q?+AOk-?=¶¶Hi ==> Subject: +AOk-¶¶Hi
      Content-Type: text/plain; charset=utf-8¶Content-Transfer-Encoding: quoted-printable¶¶=D0=BF=D1=80=D0=B8=D0=B2=D0=B5=D1=82 =D0. ==> ¶привет \uFFFD.
      """)
  void readsMail(String rest, String shown) throws IOException {
    assertThat(mail(HEAD + rest)).isEqualTo("From: a@example.org¶" + shown);
  }

  @Test
  void tellsMailboxesAndMemos() throws IOException {
    String message = "From a@example.org Mon Jan  1 10:00:00 2024¶" + HEAD + "¶From here on¶¶";
    assertThat(mail(message + message))
        .isEqualTo("From: a@example.org¶¶From here on¶¶From: a@example.org¶¶From here on");
    assertThat(mail("MIME-Version: 1.0\rSubject: Mac\r\rHi")).isEqualTo("Subject: Mac¶¶Hi");
    assertThat(mail("From: Jo\nTo: Al\nRoom: 4\n\nA=20B"))
        .isEqualTo("From: Jo¶To: Al¶Room: 4¶¶A=20B");
  }

  @Test
  void refusesWhatItCannotShow() {
    assertThatIOException()
        .isThrownBy(() -> mail(HEAD + "Content-Type: application/pkcs7-mime¶¶x"))
        .withMessageContaining("encrypted");
    assertThatIOException()
        .isThrownBy(() -> mail(HEAD + "Content-Type: message/rfc822¶¶".repeat(99)))
        .withMessageContaining("limit");
  }

  @ParameterizedTest
  @CsvSource({
    "gb2312, GBK, 镕基",
    "ks_c_5601-1987, x-windows-949, 똠",
    "shift_jis, windows-31j, ①",
    "big5, x-windows-950, 中€",
    "windows-874, x-windows-874, ไทย",
    "iso-8859-8-i, windows-1255, אב",
    "iso-2022-jp, x-windows-iso2022jp, ①会議",
    "euc-jp, x-eucJP-Open, ①会議",
    "iso-8859-9, windows-1254, ş€",
    "ISO_8859-1, windows-1252, €",
    "gb2312, x-mswin-936, €5 €中文",
    "cp932, windows-31j, ①",
    "cp949, x-windows-949, 똠",
    "cp950, x-windows-950, 中€",
    "l1, windows-1252, €",
    "macintosh, x-MacRoman, é",
    "unknown 8bit, UTF-8, é"
  })
  void aLabelMeansWhatMailProgramsMeanByIt(String label, String charset, String text)
      throws IOException {
    assertThat(
            mail(
                HEAD
                    + "Content-Type: text/plain; charset=\""
                    + label
                    + "\"¶¶"
                    + new String(text.getBytes(charset), ISO_8859_1)))
        .endsWith("¶" + text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
      <title>T</title><style>p{}</style><h1> A <i>b</i></h1>c<br>d<p hidden>e<p style='display: none'>f ==> A b¶c¶d
      <ol start=3><li><p>a<li>b<ul><li>c</ul></ol><pre>x  y</pre> ==> 3. a¶4. b¶• c¶x  y
      <table><tr><td colspan=2>a<td>b<tr><th>c<td> <td>d</table> ==> a\\t\\tb¶c\\t\\td
      <math><mroot><mi>x</mi><mn>3</mn></mroot><mo>+</mo><msub><mi>a</mi><mn>1</mn></msub><annotation>z</annotation></math> ==> √[3]x+a_1
      <meta charset=windows-1251>äà ==> да
      <!-- <meta charset=latin1> --><meta charset=windows-1251>äà ==> да
      <html xmlns='http://www.w3.org/1999/xhtml'><head><title/> <script src='a/b' /></head>a ==> a
      Sum<input value=12>EUR<input type=password value=x><input type=CheckBox checked>paid<input type=radio> ==> Sum 12 EUR ☒ paid ☐
      <button>Yes</button><button>No</button><textarea>a  b</textarea>c ==> Yes No¶a  b¶c
      <table><tr><td rowspan=2 colspan=2>a<td>b<td rowspan=0>c<td>d<tr><td>e<td>f<tr><td>g</table> ==> a\\t\\tb\\tc\\td¶\\t\\te\\t\\tf¶g
      <table><thead><tr><td rowspan=9>a<tfoot><tr><td>sum<tbody><tr><td>b</table> ==> a¶b¶sum
      <table><tr><td><p>a<p>b<td><table><tr><td>c<td>d</table></table> ==> a¶b¶c\\td
      <ol type=a><li>a<li value=27>b<li type=I>c</ol><ol reversed><li>d<li>e</ol> ==> a. a¶aa. b¶XXVIII. c¶2. d¶1. e
      <ol style='color: red; list-style-type: upper-roman'><li>a<li hidden>b<li>c</ol> ==> I. a¶II. c
      Now <s>20 </s>15, <del>no</del><b style='text-decoration: line-through'>a<strike>b</strike></b>c ==> Now ~~20~~ 15, ~~ab~~c
      <s><p>a<p>b</s><table><tr style='text-decoration:line-through'><td>c<td>d<tr><td>e</table> ==> ~~a~~¶~~b~~¶~~c~~\\t~~d~~¶e
      10<sup>2</sup>3, H<sub>2</sub>O, 1<sup>st</sup>, a<sup>[1]</sup>, x<sup>n + 1 </sup>y ==> 10^(2)3, H_2O, 1st, a[1], x^(n + 1) y
      5 m<sup>2</sup> ==> 5 m^2
      <body style='display:none'><pre>x<sup>2</sup>  y</pre> ==> x^2  y
      """)
  void laysOutHtml(String html, String shown) throws IOException {
    assertThat(mail("MIME-Version: 1.0¶Content-Type: text/html¶¶" + html))
        .isEqualTo(shown.translateEscapes());
  }

  private static InputStream book(String encryption) throws IOException {
    return new ByteArrayInputStream(
        Fixtures.zip(
            UTF_8,
            "META-INF/container.xml",
            "<container><rootfile full-path='a/list.opf'/></container>",
            "META-INF/encryption.xml",
            "<encryption><CipherReference URI='" + encryption + "'/></encryption>",
            "a/list.opf",
            "<!DOCTYPE package SYSTEM 'absent.dtd'><package><item id='1' href='one%20a.html'/><item id='2' href='../two.html'/><item id='3' href='lost.html'/><item id='4' href='c.png' media-type='image/png'/><itemref idref='4'/><itemref idref='2'/><itemref idref='1'/><itemref idref='3'/></package>",
            "a/one a.html",
            "<p>End",
            "two.html",
            "<html xmlns='x'><head><title/></head><body>Caf&eacute;</body></html>"));
  }

  @Test
  void readsABookInTheOrderOfItsSpine() throws IOException {
    assertThat(Documents.text(book("font.otf")))
        .isEqualTo("Café\n\nEnd\n\n[missing chapter not read: a/lost.html]");
    assertThatIOException()
        .isThrownBy(() -> Documents.text(book("two.html")))
        .withMessageContaining("encrypted");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a.eml | Subject: Hi¶¶x                              | MAIL
      a.eml | Dear Jo                                     | TEXT
      a.txt | Received: by x¶¶x                           | TEXT
      a.txt | From: a@b¶To: c¶Subject: d¶¶x               | TEXT
      a.txt | From: a@b¶To: c¶Date: e¶Subject: d¶¶x       | MAIL
      a.htm | Hi                                          | HTML
      a.txt | application/vnd.oasis.opendocument.text     | TEXT
      """)
  void aNameSettlesOnlyWhatTheContentCannot(
      String name, String content, DocumentFormat format, @TempDir Path dir) throws IOException {
    Path file = Files.writeString(dir.resolve(name), content.replace('¶', '\n'));
    assertThat(Documents.format(file)).isEqualTo(format);
  }

  @Test
  void aSavedPageHasNoHeadersAndOtherTextIsABody() throws IOException {
    String parts = "¶¶--b¶Content-Type: text/calendar¶¶BEGIN¶--b¶Content-Type: text/html¶¶Hi¶--b--";
    assertThat(
            mail(
                "MIME-Version: 1.0¶Subject: Page¶Content-Type: multipart/related; boundary=b"
                    + parts))
        .isEqualTo("BEGIN¶¶Hi");
    assertThat(mail("MIME-Version: 1.0¶Content-Type: multipart/alternative; boundary=b" + parts))
        .isEqualTo("Hi");
    assertThat(mail("MIME-Version: 1.0¶Content-Type: text/csv; name=a.csv¶¶1"))
        .isEqualTo("[attachment not read: a.csv]");
  }

  @Test
  void oneMailThatCannotBeShownLeavesANoteInItsMailbox() throws IOException {
    String start = "From a@example.org Mon Jan  1 10:00:00 2024¶Subject: ";
    String mailbox =
        (start + "One¶MIME-Version: 1.0¶¶Hi¶¶")
            + (start + "Two¶Content-Type: multipart/encrypted; boundary=b¶¶--b¶¶x¶--b--¶¶")
            + (start + "Three¶Content-Type: text/plain; charset=UTF-7¶¶+AOk-¶¶")
            + (start + "x".repeat(2 << 20) + "¶¶Hi¶¶")
            + (start + "Five¶¶Bye");
    assertThat(mail(mailbox))
        .isEqualTo(
            "Subject: One¶¶Hi¶¶Subject: Two¶¶[encrypted or sealed text not read]¶¶"
                + "Subject: Three¶¶[text in UTF-7 not read]¶¶[damaged mail not read]¶¶Subject: Five¶¶Bye");
  }

  @Test
  void aSavedPageMayHaveAnyNumberOfPictures() throws IOException {
    String picture = "--b¶Content-Type: image/png¶Content-Location: " + "a".repeat(200) + "¶¶x¶";
    assertThat(
            mail(
                "MIME-Version: 1.0¶Content-Type: multipart/related; boundary=b¶¶"
                    + "--b¶Content-Type: text/html¶¶Gallery¶"
                    + picture.repeat(20_000)
                    + "--b--"))
        .isEqualTo("Gallery");
  }

  @Test
  void readsAPageInTheCharsetThatItDeclaresDespiteHalfACharacter(@TempDir Path dir)
      throws IOException {
    String head = new String("<meta charset=gb2312><title>今日新闻".getBytes("GBK"), ISO_8859_1);
    String rest = new String("</title><p>天气很好".getBytes("GBK"), ISO_8859_1);
    String page = head.substring(0, head.length() - 1) + rest;
    assertThat(Documents.text(Files.writeString(dir.resolve("a"), page, ISO_8859_1)))
        .isEqualTo("天气很好");
  }

  @Test
  void aStruckPriceInATableDoesNotJoinTheNewOne() throws IOException {
    String page = "<table><tr><td><s>20</s>15<td><s>30</s></table>";
    assertThat(WorkbookFixtures.rows(page.getBytes(UTF_8))).containsExactly("1:~~20~~15|30");
  }
}
