package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentsTest {
  private static final String RECIPE =
      """
      Crème brûlée & 豆腐 😀
      Unbreakable   gap\ttab
      next line
      Melt the butter[1] slowly.
      See the site.[i]
      1. Whisk
      a) yolks
      b) sugar
      2. Bake
      • Torch
      Item\tUnit\tAmount
      Cream chilled\t\t500
      Wide\t\t7
      Before after.
      Boxed tip

      [1] Unsalted.
      [i] Last words.

      Kitchen notes
      Serves four""";
  private static final String WORD =
      "<w:document xmlns:w='http://schemas.openxmlformats.org/wordprocessingml/2006/main'>%s</w:document>";
  private static final String SHEET =
      "<t:table xmlns:t='urn:oasis:names:tc:opendocument:xmlns:table:1.0' xmlns:x='urn:oasis:names:tc:opendocument:xmlns:text:1.0'>%s</t:table>";

  @TempDir Path dir;

  /** Copies a fixture under a name that gives no hint. */
  private Path fixture(String name) throws IOException {
    return Files.write(dir.resolve("unnamed"), Fixtures.resource("documents/" + name));
  }

  private Path docx(String xml) throws IOException {
    return Files.write(dir.resolve("made.docx"), Fixtures.zip(UTF_8, "word/document.xml", xml));
  }

  private Path ods(String rows) throws IOException {
    return Files.write(
        dir.resolve("made.ods"),
        Fixtures.zip(
            UTF_8,
            "mimetype",
            "application/vnd.oasis.opendocument.spreadsheet",
            "content.xml",
            SHEET.formatted(rows)));
  }

  private static void assertRefused(Path file, String cause) {
    assertThatIOException()
        .isThrownBy(() -> Documents.text(file))
        .withMessageStartingWith(file + ": ")
        .withMessageContaining(cause);
  }

  @Test
  void everyTextFormatReadsAlike() throws IOException {
    assertThat(Documents.text(fixture("recipe.odt"))).isEqualTo(RECIPE);
    assertThat(Documents.text(fixture("recipe.fodt"))).isEqualTo(RECIPE);
    // LibreOffice saves the page break as a paragraph in docx, and a merged cell as one in doc.
    assertThat(Documents.text(fixture("recipe.docx")))
        .isEqualTo(RECIPE.replace("Before", "\nBefore"));
    assertThat(Documents.text(fixture("recipe.doc"))).isEqualTo(RECIPE.replace("Wide\t", "Wide"));
  }

  @Test
  void readsSheetsAndSlides() throws IOException {
    for (String flat : List.of("", "f")) {
      assertThat(Documents.text(fixture("stock." + flat + "ods")))
          .isEqualTo("Item\tGröße\nx\tx\tx\t\t\tend\nx\tx\tx\t\t\tend\n\t2.5\ttwo lines\n\nМолоко");
      assertThat(Documents.text(fixture("talk." + flat + "odp")))
          .isEqualTo("Soups\nIn a shape\nSpeak slowly\n\nStews\nBeans\t2 h");
    }
  }

  @Test
  void readsAPdf() throws IOException {
    assertThat(Documents.pageCount(fixture("recipe.pdf"))).isEqualTo(3);
    assertThat(Documents.text(new ByteArrayInputStream(Fixtures.resource("documents/recipe.pdf"))))
        .contains("Crème brûlée", "Boxed tip");
    assertThatIOException()
        .isThrownBy(() -> Documents.pageCount(fixture("recipe.odt")))
        .withMessageContaining("not a PDF");
  }

  @ParameterizedTest
  @CsvSource({
    "recipe.odt,ODT",
    "stock.ods,ODS",
    "talk.odp,ODP",
    "recipe.docx,DOCX",
    "recipe.doc,DOC",
    "recipe.pdf,PDF",
    "recipe.fodt,ODT"
  })
  void tellsTheFormatAndRefusesHalfAFile(String name, DocumentFormat format) throws IOException {
    Path file = fixture(name);
    assertThat(Documents.format(file)).isEqualTo(format);
    byte[] whole = Files.readAllBytes(file);
    assertRefused(Files.write(file, Arrays.copyOf(whole, whole.length / 2)), "");
    assertThat(Fixtures.countRejected(whole, 24, bytes -> Documents.text(Files.write(file, bytes))))
        .isPositive();
  }

  @Test
  void tellsHtmlFromText() throws IOException {
    assertThat(
            Documents.format(Files.writeString(dir.resolve("a.doc"), "\n<!-- x --><HTML>", UTF_16)))
        .isEqualTo(DocumentFormat.HTML);
    assertThat(Documents.format(Files.writeString(dir.resolve("a.htm"), "Hi <b>you</b>")))
        .isEqualTo(DocumentFormat.HTML);
    String text = "PK said: use <p> and %PDF-1.4, café";
    assertThat(Documents.text(Files.writeString(dir.resolve("a"), text, ISO_8859_1)))
        .isEqualTo(text);
  }

  @Test
  void refusesMistypedFiles() throws IOException {
    assertRefused(Files.writeString(dir.resolve("a.docx"), "just text"), "plain text");
    assertRefused(Files.createFile(dir.resolve("a.pdf")), "empty");
    assertRefused(
        Files.write(dir.resolve("a.odt"), Fixtures.zip(UTF_8, "a", "")), "not a document");
    assertRefused(Files.write(dir.resolve("a.bin"), new byte[100]), "not a document");
  }

  @Test
  void refusesEncryptedFiles() throws IOException {
    assertRefused(fixture("locked.odt"), "encrypted");
    assertRefused(fixture("locked.doc"), "encrypted");
    try (var container = new POIFSFileSystem()) {
      container.createDocument(new ByteArrayInputStream(new byte[16]), "EncryptedPackage");
      AtomicFiles.write(dir.resolve("locked.docx"), container::writeFilesystem);
    }
    assertRefused(dir.resolve("locked.docx"), "encrypted");
    try (var pdf = Loader.loadPDF(Fixtures.resource("documents/recipe.pdf"))) {
      pdf.protect(new StandardProtectionPolicy("owner", "user", new AccessPermission()));
      pdf.save(dir.resolve("locked.pdf").toFile());
    }
    assertRefused(dir.resolve("locked.pdf"), "encrypted");
  }

  @Test
  void neverLoadsAnEntity() throws IOException {
    Path other = Files.writeString(dir.resolve("other.txt"), "other");
    assertRefused(
        docx(
            "<!DOCTYPE d [<!ENTITY e SYSTEM '"
                + other.toUri()
                + "'>]>"
                + WORD.formatted("<w:t>&e;</w:t>")),
        "DOCTYPE");
  }

  @Test
  void stopsAtTheLimit() throws IOException {
    String row =
        "<t:table-row t:number-rows-repeated='1000000'><t:table-cell t:number-columns-repeated='16000'>%s</t:table-cell></t:table-row>";
    assertThat(Documents.text(ods(row.formatted("")))).isEmpty();
    assertRefused(ods(row.formatted("<x:p>a</x:p>")), "limit");
    assertRefused(docx(WORD.formatted("<w:p>".repeat(5000) + "</w:p>".repeat(5000))), "XML");
    assertThatIOException()
        .isThrownBy(() -> Documents.text(fixture("recipe.odt"), 2000))
        .withMessageContaining("limit of 2000");
  }

  @Test
  void showsFieldResultsAndAcceptsChanges() throws IOException {
    String body =
        """
        <w:p><w:pPr><w:tabs><w:tab/></w:tabs><w:rPr><w:del/></w:rPr></w:pPr><w:r><w:t>Page </w:t></w:r></w:p>
        <w:p><w:r><w:fldChar w:fldCharType='begin'/><w:instrText>PAGE</w:instrText><w:t>code</w:t>
        <w:fldChar w:fldCharType='separate'/><w:t>3</w:t><w:fldChar w:fldCharType='end'/></w:r>
        <w:moveFrom><w:r><w:t>moved</w:t></w:r></w:moveFrom>
        <w:r><w:rPr><w:vanish w:val='0'/></w:rPr><w:noBreakHyphen/><w:t>b</w:t></w:r></w:p>""";
    assertThat(Documents.text(docx(WORD.formatted(body)))).isEqualTo("Page 3\u2011b");
  }

  @Test
  void readsAWholeTree() throws IOException {
    Fixtures.tree(dir, "a/~$good.docx", "a/bad.docx", "notes.txt");
    Path good = Files.move(docx(WORD.formatted("<w:t>hi</w:t>")), dir.resolve("a/good.docx"));
    List<Path> skipped = new ArrayList<>();
    assertThat(Documents.texts(dir, Glob.of("*.docx"), (file, e) -> skipped.add(file)))
        .containsExactly(Map.entry(good, "hi"));
    assertThat(skipped).containsExactly(dir.resolve("a/bad.docx"));
    assertThatThrownBy(() -> Documents.texts(dir, Glob.of("*.docx")).toList())
        .isInstanceOf(UncheckedIOException.class);
  }

  @ParameterizedTest
  @CsvSource({"recipe.rtf, RTF", "recipe.xml, DOCX"})
  void readsWordsOtherForms(String name, DocumentFormat format) throws IOException {
    assertThat(Documents.format(fixture(name))).isEqualTo(format);
    assertThat(Documents.text(fixture(name)))
        .startsWith("Crème brûlée & 豆腐 😀\n")
        .contains(
            "butter[1] slowly",
            "site.[i]\n1. Whisk\na) yolks\nb) sugar\n2. Bake\n• Torch\nItem\tUnit\tAmount\nCream chilled\t\t500\n")
        .endsWith(RECIPE.substring(RECIPE.indexOf("Before")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      signs.fodt | (a+b)/2=√(10^3)            | ☒, Sugar ☐
      signs.odt  | (a+b)/2=√(10^3)            | ☒, Sugar ☐
      signs.docx | (a+b)/2=√(10^3)            | ☒, Sugar ☐
      signs.rtf  | (a+b)/2=√(10^3)            | , Sugar\\s
      signs.doc  | [embedded object not read] | ☒, Sugar ☐
      """)
  void keepsSymbolsEquationsAndForms(String name, String equation, String boxes)
      throws IOException {
    assertThat(Documents.text(fixture(name)))
        .startsWith("Dose 5 μg, Привет, 日本語 😊 {a\\b}\nHalf " + equation)
        .endsWith("Milk " + boxes.translateEscapes() + ", Size Medium");
  }

  @Test
  void readsSlidesAndSheetsAsTheirOpenDocumentForms() throws IOException {
    assertThat(Documents.text(fixture("talk.pptx"))).isEqualTo(Documents.text(fixture("talk.odp")));
    List<String> texts = new ArrayList<>();
    for (String kind : List.of("ods", "xlsx", "xls")) {
      Path file = Files.write(dir.resolve("book"), Fixtures.resource("workbooks/kinds." + kind));
      assertThat(Documents.format(file)).hasToString(kind.toUpperCase(Locale.ROOT));
      texts.add(Documents.text(file).replace("  ", " "));
    }
    assertThat(texts).containsOnly(texts.get(0));
    assertThat(texts.get(0)).contains("share\t12.5%\n");
  }

  @Test
  void aLimitThatIsLargeEnoughChangesNothing() throws IOException {
    assertThat(Documents.text(fixture("recipe.odt"), 1_000_000)).isEqualTo(RECIPE);
    assertRefused(
        Files.write(dir.resolve("old"), new byte[] {(byte) 0xDB, (byte) 0xA5, '-', 0}), "Word 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lists.fodt", "lists.docx", "lists.doc"})
  void labelsListsInOtherScriptsAndKeepsATypedNoteMark(String name) throws IOException {
    assertThat(Documents.text(new ByteArrayInputStream(Fixtures.resource("documents/" + name))))
        .isEqualTo(
            """
            Soup[*] and bread[1]
            а) one
            а.1. inner
            б) two
            一、 one
            一.1. inner
            二、 two
            ① one
            ①.1. inner
            ② two

            [*] Starred
            [1] Counted""");
  }

  private static String textOfStylesAlone(String manifestEntries) throws IOException {
    return Documents.text(
        new ByteArrayInputStream(
            Fixtures.zip(
                UTF_8,
                "mimetype",
                "application/vnd.oasis.opendocument.text-template",
                "META-INF/manifest.xml",
                "<manifest xmlns:m='urn:oasis:names:tc:opendocument:xmlns:manifest:1.0'>"
                    + manifestEntries
                    + "</manifest>",
                "styles.xml",
                "<document-styles/>")));
  }

  @Test
  void aTemplateMayHoldOnlyStylesButMayNotLackContentThatItLists() throws IOException {
    String styles = "<m:file-entry m:full-path='styles.xml'/>";
    assertThat(textOfStylesAlone(styles)).isEmpty();
    assertThatIOException()
        .isThrownBy(() -> textOfStylesAlone(styles + "<m:file-entry m:full-path='content.xml'/>"))
        .withMessageContaining("has no content.xml");
  }

  @Test
  void readsADocumentWhoseManifestLeavesItsPrefixToADtd() throws IOException {
    byte[] file =
        Fixtures.zip(
            UTF_8,
            "mimetype",
            "application/vnd.oasis.opendocument.text",
            "META-INF/manifest.xml",
            "<!DOCTYPE manifest:manifest SYSTEM 'Manifest.dtd'><manifest:manifest/>",
            "content.xml",
            "<p xmlns='urn:oasis:names:tc:opendocument:xmlns:text:1.0'>Soup</p>");
    assertThat(Documents.text(new ByteArrayInputStream(file))).isEqualTo("Soup");
  }
}
