package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.poi.hssf.usermodel.HSSFClientAnchor;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The markup of Word and PowerPoint that LibreOffice does not write. */
class DocumentsOfficeTest {
  private static final String OOXML = "http://schemas.openxmlformats.org/";
  private static final String NAMESPACES =
      " xmlns:w='%1$swordprocessingml/2006/main' xmlns:m='%1$sofficeDocument/2006/math' xmlns:r='%1$sofficeDocument/2006/relationships' xmlns:mc='%1$smarkup-compatibility/2006' xmlns:a='%1$sdrawingml/2006/main' xmlns:c='%1$sdrawingml/2006/chart' xmlns:dgm='%1$sdrawingml/2006/diagram' xmlns:p='%1$spresentationml/2006/main' xmlns:x='urn:unknown'"
          .formatted(OOXML);

  private static String part(String content) {
    return "<root" + NAMESPACES + ">" + content + "</root>";
  }

  /** Each link is "id kind target". */
  private static String links(String... links) {
    return Stream.of(links)
        .map(
            link ->
                "<Relationship Id='%s' Type='x/%s' Target='%s'/>"
                    .formatted((Object[]) link.split(" ")))
        .collect(Collectors.joining("", "<Relationships>", "</Relationships>"));
  }

  private static String text(String... pairs) throws IOException {
    return Documents.text(new ByteArrayInputStream(Fixtures.zip(UTF_8, pairs)));
  }

  /** Expands {@code f(num(1)den(2))} into elements; a setting is written {@code chr=∑;}. */
  private static String math(String shorthand) {
    StringBuilder xml = new StringBuilder();
    Deque<String> open = new ArrayDeque<>();
    Matcher token = Pattern.compile("([a-zA-Z]+)\\(|(\\w+)=([^;]*);|\\)|[^()]").matcher(shorthand);
    while (token.find()) {
      if (token.group(1) != null) {
        open.push(token.group(1));
        xml.append("<m:").append(token.group(1)).append('>');
      } else if (token.group(2) != null) {
        xml.append("<m:xPr><m:%s m:val='%s'/></m:xPr>".formatted(token.group(2), token.group(3)));
      } else {
        xml.append(
            token.group().equals(")")
                ? "</m:" + open.pop() + ">"
                : "<m:r><m:t>" + token.group() + "</m:t></m:r>");
      }
    }
    return xml.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
      1f(num(1)den(2)) ==> 1 1/2
      f(num(a+b)den(2a)) ==> (a+b)/(2a)
      f(type=noBar;num(n)den(k)) ==> n¦k
      sSup(e(x)sup(2))y ==> x^2 y
      sSubSup(e(x)sub(ij)sup(-1)) ==> x_(ij)^(-1)
      sPre(sub(6)sup(14)e(C)) ==> _6^14 C
      rad(deg(3)e(x+1)) ==> √[3](x+1)
      nary(chr=∑;sub(i)sup(n)e(x)) ==> ∑_i^n x
      nary(e(x)) ==> ∫ x
      sSup(e(d(e(a)e(b)))sup(2)) ==> (a|b)^2
      d(begChr=[;endChr=];e(m(mr(e(1)e(2))mr(e(3)e(4))))) ==> [1, 2; 3, 4]
      func(fName(limLow(e(lim)lim(n→∞)))e(x)) ==> lim_(n→∞) x
      func(fName(sin)e(d(e(x)))) ==> sin(x)
      limUpp(e(x)lim(y))+acc(e(v))+bar(e(z)) ==> x^y+v\u0302+z\u0305
      """)
  void writesEquationsOnOneLine(String shorthand, String linear) throws IOException {
    assertThat(
            text(
                "word/document.xml", part("<w:p><m:oMath>" + math(shorthand) + "</m:oMath></w:p>")))
        .isEqualTo(linear);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
      <w:sym w:font='Symbol' w:char='F0B1'/><w:sym w:font='Symbol' w:char='00FE'/> ==> ±⎭
      <w:sym w:font='Symbol' w:char='F0E5'/><w:sym w:font='Symbol' w:char='F07E'/> ==> ∑∼
      <w:sym w:font='Wingdings' w:char='F0FC'/><w:sym w:font='Webdings' w:char='F041'/> ==> ✓\uF041
      <w:rPr><w:rFonts w:ascii='Symbol'/></w:rPr><w:t>5 mW</w:t> ==> 5 μΩ
      <w:rPr><w:vanish/></w:rPr><w:sym w:font='Symbol' w:char='F06D'/> ==> ``
      {<w:instrText>SYMBOL 109 \\f "Symbol" \\s 12</w:instrText>} ==> μ
      {<w:instrText>MACROBUTTON None Your name</w:instrText>} ==> Your name
      {<w:instrText>PAGE</w:instrText>|<w:t>3</w:t>} ==> 3
      {<w:ffData><w:ddList><w:default w:val='1'/><w:listEntry w:val='a'/><w:listEntry w:val='b'/></w:ddList></w:ffData>|<w:t>b</w:t>} ==> b
      {<w:ffData><w:checkBox><w:default w:val='1'/><w:checked w:val='0'/></w:checkBox></w:ffData>} ==> ☐
      <mc:AlternateContent><mc:Choice Requires='x'><w:t>a</w:t></mc:Choice><mc:Fallback><w:t>b</w:t></mc:Fallback></mc:AlternateContent> ==> b
      <mc:AlternateContent><mc:Choice Requires='a'><w:t>a</w:t></mc:Choice><mc:Fallback><w:t>b</w:t></mc:Fallback></mc:AlternateContent> ==> a
      <mc:AlternateContent><mc:Choice Requires='a'><a:x/></mc:Choice><mc:Fallback><w:t>b</w:t></mc:Fallback></mc:AlternateContent> ==> b
      <x:OLEObject ProgID='Visio' r:id='none'/> ==> [embedded object not read: Visio]
      <c:chart r:id='none'/> ==> [chart not read]
      <m:oMath><w:del><m:r><m:t>1</m:t></m:r></w:del><w:ins><m:r><w:sym w:font='Symbol' w:char='70'/></m:r></w:ins></m:oMath> ==> π
      """)
  void showsWhatWordShows(String run, String shown) throws IOException {
    String xml =
        run.replace("{", "<w:fldChar w:fldCharType='begin'/>")
            .replace("|", "<w:fldChar w:fldCharType='separate'/>")
            .replace("}", "<w:fldChar w:fldCharType='end'/>");
    assertThat(text("word/document.xml", part("<w:p><w:r>" + xml + "</w:r></w:p>")))
        .isEqualTo(shown);
  }

  @Test
  void readsChunksChartsAndDiagramsInTheirPlaces() throws IOException {
    String body =
        "<w:altChunk r:id='1'/><w:altChunk r:id='2'/><w:p><w:r><w:t>See</w:t><c:chart r:id='3'/><dgm:relIds r:dm='4'/></w:r></w:p>";
    assertThat(
            text(
                "word/document.xml",
                part(body),
                "word/_rels/document.xml.rels",
                links(
                    "1 aFChunk a.htm",
                    "2 aFChunk ../b.rtf",
                    "3 chart c.xml",
                    "4 diagramData d.xml"),
                "word/a.htm",
                "Fish &amp; <b>chips</b>",
                "b.rtf",
                "{\\rtf1 Rich}",
                "word/c.xml",
                part(
                    "<c:tx><c:v>Sales</c:v></c:tx><c:cat><c:v>May</c:v><c:v>May</c:v></c:cat><c:val><c:v>7</c:v></c:val>"),
                "word/d.xml",
                part("<a:p><a:r><a:t>Step</a:t></a:r></a:p>")))
        .isEqualTo("Fish & chips\nRich\nSee\nSales\nMay\nStep");
  }

  @Test
  void aChunkOutsideTheFileIsRefused() {
    String link = links("1 aFChunk /a.txt").replace("/>", " TargetMode='External'/>");
    assertThatIOException()
        .isThrownBy(
            () ->
                text(
                    "word/document.xml",
                    part("<w:altChunk r:id='1'/>"),
                    "word/_rels/document.xml.rels",
                    link,
                    "a.txt",
                    "x"))
        .withMessageContaining("embedded chunk");
  }

  @Test
  void slidesComeInTheirListsOrderWithLabelsAndNotes() throws IOException {
    String item = "<a:p><a:pPr lvl='%d'>%s</a:pPr><a:r><a:t>x</a:t></a:r></a:p>";
    String arabic = item.formatted(0, "<a:buAutoNum type='arabicPeriod' startAt='3'/>");
    String list =
        arabic
            + item.formatted(1, "<a:buAutoNum type='alphaLcParenR'/>")
            + arabic
            + item.formatted(1, "<a:buAutoNum type='romanUcParenBoth'/>")
            + item.formatted(0, "<a:buChar/>");
    String shape =
        "<p:sp><p:ph type='%s'/><p:txBody><a:p><a:r><a:t>%s</a:t></a:r></a:p></p:txBody></p:sp>";
    assertThat(
            text(
                "ppt/presentation.xml",
                part("<p:sldId id='1' r:id='b'/><p:sldId id='2' r:id='a'/>"),
                "ppt/_rels/presentation.xml.rels",
                links("a slide 1.xml", "b slide 2.xml"),
                "ppt/1.xml",
                part(list),
                "ppt/2.xml",
                part(shape.formatted("title", "First")),
                "ppt/_rels/2.xml.rels",
                links("n notesSlide n.xml"),
                "ppt/n.xml",
                part(shape.formatted("sldNum", "1") + shape.formatted("body", "Smile"))))
        .isEqualTo("First\nSmile\n\n3. x\na) x\n4. x\n(I) x\n• x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
      \\ansicpg1251 \\'e4\\'e0 ==> да
      {\\fonttbl{\\f1\\fcharset128{\\*\\panose 0}MS;}{\\f2\\fcharset2 Symbol;}}{\\f1\\'83e}{\\f2 m}e ==> テμe
      \\mac\\'8e\\~\\-\\emdash ==> é\u00A0—
      \\uc2\\u1078\\'3f\\'3fa{\\uc0\\u-10179\\u-8694}\\u233\\bullet ?b ==> жa😊éb
      {\\upr{a}{\\*\\ud{b}}}{\\*\\other c}{\\v d}{\\deleted e\\plain f}{\\pict\\bin2 }}} ==> bf
      {\\field{\\*\\fldinst FORMCHECKBOX{\\*\\formfield{\\fftype1\\ffres25\\ffdefres1}}}{\\fldrslt}} ==> ☒
      {\\object{\\*\\objclass Paint}{\\*\\objdata 00}} ==> [embedded object not read: Paint]
      {\\*\\moMath{\\mnary{\\mnaryPr{\\mchr S}}{\\msub{\\mr i}}{\\me{\\mr x}}}} ==> S_i x
      a{\\v{\\footnote b}}\\par\\intbl c\\nestcell d\\cell\\cell e\\cell\\row\\pard f ==> a\\nc d\\t\\te\\nf
      """)
  void readsRichText(String body, String shown) throws IOException {
    assertThat(
            Documents.text(
                new ByteArrayInputStream(("{\\rtf1 " + body + "}\0").getBytes(ISO_8859_1))))
        .isEqualTo(shown.translateEscapes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"signs.rtf", "signs.docx", "signs.doc", "talk.pptx", "recipe.xml"})
  void damageIsAnIoException(String name) throws IOException {
    byte[] valid = Fixtures.resource("documents/" + name);
    assertThatIOException()
        .isThrownBy(() -> Documents.text(new ByteArrayInputStream(valid, 0, valid.length / 2)));
    assertThat(
            Fixtures.countRejected(
                valid, 24, bytes -> Documents.text(new ByteArrayInputStream(bytes))))
        .isPositive();
  }

  @Test
  void readsAWorkbooksTextBoxesAndNotItsComments() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      var sheet = book.createSheet();
      sheet.createRow(0).createCell(0).setCellValue("Cell");
      var drawing = sheet.createDrawingPatriarch();
      drawing.createTextbox(new HSSFClientAnchor()).setString(new HSSFRichTextString("Box"));
      drawing.createCellComment(new HSSFClientAnchor()).setString(new HSSFRichTextString("Aside"));
      book.write(bytes);
    }
    assertThat(Documents.text(new ByteArrayInputStream(bytes.toByteArray())))
        .isEqualTo("Cell\n\nBox");
    assertThat(
            text(
                "xl/workbook.xml",
                "<workbook"
                    + NAMESPACES
                    + "><sheets><sheet name='A' r:id='1'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                links("1 worksheet s.xml"),
                "xl/s.xml",
                "<worksheet><sheetData><row><c><v>7</v></c></row></sheetData></worksheet>",
                "xl/_rels/s.xml.rels",
                links("1 drawing d.xml", "2 package e.txt"),
                "xl/e.txt",
                "Inner",
                "xl/d.xml",
                part("<a:p><a:r><a:t>Box</a:t></a:r></a:p>")))
        .isEqualTo("7\nBox\nInner");
  }

  @Test
  void aScanSaysThatItHasNoText() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (PDDocument pdf = new PDDocument()) {
      PDPage page = new PDPage();
      page.setResources(new PDResources());
      page.getResources().add(new PDImageXObject(pdf));
      pdf.addPage(page);
      pdf.save(bytes);
    }
    assertThat(Documents.text(new ByteArrayInputStream(bytes.toByteArray())))
        .contains("may be a scan");
  }
}
