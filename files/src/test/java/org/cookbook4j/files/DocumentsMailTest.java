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
      """)
  void readsMail(String rest, String shown) throws IOException {
    assertThat(mail(HEAD + rest)).isEqualTo("From: a@example.org¶" + shown);
  }

  @Test
  void tellsMailboxesAndMemos() throws IOException {
    String message = "From a@example.org Mon Jan  1 10:00:00 2024¶" + HEAD + "¶From here on¶¶";
    assertThat(mail(message + message))
        .isEqualTo("From: a@example.org¶¶From here on¶¶From: a@example.org¶¶From here on");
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
}
