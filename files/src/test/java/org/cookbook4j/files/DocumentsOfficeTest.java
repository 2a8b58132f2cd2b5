package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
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
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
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
      \\ansicpg1251{\\fonttbl\\f0\\fcharset0 Helvetica;\\f1\\fcharset1 Any;}\\f0 Caf\\'e9 \\'a35 \\f1\\'e4\\'e0 ==> Café £5 да
      \\ansicpg1251\\deff0{\\fonttbl{\\f0\\fcharset0 Arial;}}\\'e4\\'e0 ==> да
      \\ansicpg65001{\\fonttbl{\\f0\\fcharset0 Arial;}}\\f0 Caf\\'c3\\'a9 ==> Café
      {\\fonttbl{\\f0\\cpg1250\\fcharset0 Arial;}}\\f0\\'b3 ==> ł
      \\ansicpg1255{\\fonttbl{\\f0\\fcharset0 A;}{\\f1\\fcharset177 B;}}\\f0\\rtlch\\af1\\'e0\\ltrch\\'e9 ==> אé
      \\ansicpg936{\\fonttbl{\\f0\\fcharset0 A;}{\\f1\\fcharset134 B;}}\\f0\\dbch\\af1\\'d6\\'d0\\hich\\'e9 ==> 中é
      a*{\\footnote *\\tab b} c{\\footnote *d} ==> a[*] c[1]\\n\\n[*] b\\n[1] *d
      {\\listtext\\u9312?\\tab}a ==> ① a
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

  private static InputStream compound(String stream, byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (POIFSFileSystem container = new POIFSFileSystem()) {
      container.createDocument(new ByteArrayInputStream(content), stream);
      container.writeFilesystem(bytes);
    }
    return new ByteArrayInputStream(bytes.toByteArray());
  }

  @Test
  void readsWord6() throws IOException {
    byte[] text =
        "Café\13page \23PAGE\24".concat("3\25\ra\7b\7\7x\36y\1\t.\f").getBytes(ISO_8859_1);
    ByteBuffer file = ByteBuffer.allocate(4096).order(ByteOrder.LITTLE_ENDIAN);
    file.putShort(0, (short) 0xA5DC)
        .putShort(2, (short) 101)
        .putInt(0x18, 768)
        .putInt(0x1C, 768 + text.length)
        .put(768, text);
    // There is no section and no font, and one page with one run for both kinds of format.
    file.putInt(1536, 768)
        .putInt(1540, 768 + text.length)
        .put(2047, (byte) 1)
        .putShort(2056, (short) 3);
    for (int table : new int[] {0x88, 0xB8, 0xC0, 0xD0}) {
      file.putInt(table, 2048).putInt(table + 4, table == 0xB8 || table == 0xC0 ? 10 : 4);
    }
    assertThat(Documents.text(compound("WORDDOCUMENT", file.array())))
        .isEqualTo("Café\npage 3\na\tb\nx\u2011y\t.");
  }

  @ParameterizedTest
  @CsvSource({
    "PowerPoint Document, PowerPoint 97",
    "__properties_version1.0, Outlook",
    "EncryptedPackage, encrypted",
    "Other, an Office file of another kind"
  })
  void namesACompoundFileThatItCannotRead(String stream, String cause) {
    assertThatIOException()
        .isThrownBy(() -> Documents.text(compound(stream, new byte[9])))
        .withMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "upperLetter, 28, BB",
    "upperRoman, 1994, MCMXCIV",
    "lowerRoman, 4000, 4000",
    "decimalZero, 7, 07",
    "decimalZero, 12, 12",
    "russianLower, 9, и",
    "russianUpper, 2, Б",
    "russianLower, 30, 30",
    "hebrew1, 10, י",
    "decimalEnclosedCircle, 20, ⑳",
    "chineseCounting, 10, 十",
    "japaneseCounting, 21, 二十一",
    "japaneseCounting, 100, 100",
    "aiueoFullWidth, 3, ウ",
    "ganada, 2, 나",
    "ideographTraditional, 3, 丙",
    "none, 1, ''",
    "ordinal, 0, 0"
  })
  void countsListsInEveryStyle(String style, int start, String label) throws IOException {
    String numbering =
        "<w:abstractNum w:abstractNumId='1'><w:lvl w:ilvl='0'><w:numFmt w:val='%s'/><w:lvlText w:val='%%1.'/></w:lvl></w:abstractNum><w:num w:numId='1'><w:abstractNumId w:val='1'/><w:lvlOverride w:ilvl='0'><w:startOverride w:val='%d'/></w:lvlOverride></w:num>";
    assertThat(
            text(
                "word/numbering.xml",
                part(numbering.formatted(style, start)),
                "word/document.xml",
                part(
                    "<w:p><w:pPr><w:numId w:val='1'/></w:pPr><w:r><w:rPr><w:vanish w:val='off'/></w:rPr><w:t>x</w:t></w:r></w:p>")))
        .isEqualTo(label + ". x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
      <f:checkbox id='c' current-state='checked'/><t:p><d:control control='c'/></t:p> ==> ☒
      <f:checkbox id='c'/><f:radio id='r' current-selected='true'/><t:p><d:control control='c'/><d:control control='r'/></t:p> ==> ☐☒
      <f:text id='c' current-value='Leeds'/><t:p><d:control control='c'/></t:p> ==> Leeds
      <f:listbox id='c'><f:option label='a' current-selected='true'/><f:option label='b'/></f:listbox><t:p><d:control control='c'/></t:p> ==> a
      <t:p>See<d:object href='./Table'/></t:p> ==> See\\na\\nb
      <d:object-ole href='./Gone'/> ==> [embedded object not read]
      <t:p>a<t:hidden-text is-hidden='true'>b</t:hidden-text><t:hidden-text>c</t:hidden-text></t:p><t:section display='none'><t:p>d</t:p></t:section><t:section><t:p>e</t:p></t:section> ==> ac\\ne
      <t:list-style name='L'><t:list-level-style-number num-format='I'/></t:list-style><t:list style-name='L' id='x'><t:list-item start-value='4'><t:p>a</t:p></t:list-item></t:list><t:list style-name='L' continue-numbering='true'><t:list-item><t:p>b</t:p></t:list-item></t:list> ==> IV a\\nV b
      <t:outline-style><t:outline-level-style num-format='A'/></t:outline-style><t:h>a</t:h><t:h is-list-header='true'>b</t:h> ==> A a\\nb
      """)
  void showsWhatWriterShows(String body, String shown) throws IOException {
    String root =
        "<r xmlns:t='%1$stext:1.0' xmlns:f='%1$sform:1.0' xmlns:d='%1$sdrawing:1.0'>"
            .formatted("urn:oasis:names:tc:opendocument:xmlns:");
    assertThat(
            text(
                "mimetype",
                "application/vnd.oasis.opendocument.text",
                "content.xml",
                root + body + "</r>",
                "Table/content.xml",
                root + "<t:p>a</t:p><t:p>b</t:p></r>"))
        .isEqualTo(shown.translateEscapes());
  }

  @ParameterizedTest
  @CsvSource({
    "pc, IBM437, ╬",
    "pca, IBM850, ø",
    "ansicpg1361, x-Johab, 한",
    "ansicpg10006, x-MacGreek, λ",
    "ansicpg10007, x-MacCyrillic, ж",
    "ansicpg10029, x-MacCentralEurope, ř",
    "ansicpg65001, UTF-8, ж",
    "ansicpg0, windows-1252, é",
    "fonttbl{\\f0\\cpg1253 A;}, windows-1253, λ"
  })
  void decodesRichTextInItsCodePage(String word, String charset, String text) throws IOException {
    String head = word.startsWith("font") ? "{\\" + word + "}" : "\\" + word + " ";
    String rtf = "{\\rtf1" + head + text + "\\\n\\par x{}";
    assertThat(Documents.text(new ByteArrayInputStream(rtf.getBytes(charset))))
        .isEqualTo(text + "\n\nx");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
      \\* jc2 \\* "Font:MS Mincho" \\* hps10 \\o\\ad(\\s\\up 9(かんじ),漢字) ==> 漢字
      1\\f(1,2) + \\F(a+b;\\r(2)) ==> 1 1/2 + (a+b)/(√2)
      \\r(3,x)+10\\s\\up6(3)+H\\s\\do4(2) ==> √[3]x+10^3+H_2
      \\i\\su(1,n,f(i, j)) \\i(0,1,x) \\i\\pr(,,y) ==> ∑_1^n f(i, j) ∫_0^1 x ∏ y
      \\b(a)\\b\\bc\\[(b)\\b\\bc\\|(c)\\b\\lc\\{\\rc\\)(\\a(1\\,5,2)) ==> (a)[b]|c|{1,5, 2)
      \\o\\ac(○,1)) \\x(open ==> ○1) open
      """)
  void showsAnEqFieldAsAReaderSeesIt(String code, String shown) throws IOException {
    String body =
        "<p xmlns='%1$s' xmlns:w='%1$s'><r><fldChar w:fldCharType='begin'/><instrText>EQ %2$s</instrText><fldChar w:fldCharType='end'/></r></p>"
            .formatted("http://schemas.openxmlformats.org/wordprocessingml/2006/main", code);
    byte[] file = Fixtures.zip(UTF_8, "word/document.xml", body);
    assertThat(Documents.text(new ByteArrayInputStream(file))).isEqualTo(shown);
  }
}
