package org.cookbook4j.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts.FontName;
import org.apache.pdfbox.util.Matrix;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What was filled in on a PDF reads beside its label. */
class DocumentsFormsTest {
  private final PDDocument pdf = new PDDocument();
  private final PDPage page = new PDPage();
  private final COSArray annotations = new COSArray();

  @BeforeEach
  void addThePage() {
    pdf.addPage(page);
    page.getCOSObject().setItem(COSName.ANNOTS, annotations);
  }

  @AfterEach
  void close() throws IOException {
    pdf.close();
  }

  private void print(String text, Matrix place) throws IOException {
    try (var out =
        new PDPageContentStream(pdf, page, PDPageContentStream.AppendMode.APPEND, false)) {
      out.beginText();
      out.setFont(new PDType1Font(FontName.COURIER), 10);
      out.setTextMatrix(place);
      out.showText(text);
      out.endText();
    }
  }

  /** Each character is 6 points wide. */
  private void print(String text, int x, int y) throws IOException {
    print(text, Matrix.getTranslateInstance(x, y));
  }

  private COSDictionary field(String value, int x, int y) {
    COSDictionary widget = new COSDictionary();
    widget.setName(COSName.SUBTYPE, "Widget");
    widget.setName(COSName.FT, "Tx");
    widget.setString(COSName.V, value);
    widget.setItem(COSName.RECT, new PDRectangle(x, y - 3, 55, 14));
    annotations.add(widget);
    return widget;
  }

  private String text() throws IOException {
    var bytes = new ByteArrayOutputStream();
    pdf.save(bytes);
    return Documents.text(new ByteArrayInputStream(bytes.toByteArray()));
  }

  @Test
  void readsAFormOfLibreOffice() throws IOException {
    String text =
        Documents.text(new ByteArrayInputStream(Fixtures.resource("documents/claim.pdf")));
    assertThat(text.replaceAll("\\s+", " "))
        .startsWith(
            "Name: Zoë Baker Town: Leeds Phone: Code: ☒ Paid ☐ Late Travel by Train"
                + " Reason for the trip A trade fair Thank you.");
  }

  @Test
  void aValueFollowsTheLabelBeforeOrAboveIt() throws IOException {
    page.setCropBox(new PDRectangle(20, 40, 500, 700));
    print("Name: __________ Date: __________", 50, 700);
    field("1 May", 189, 700);
    field("Ada", 87, 700);
    print("Street", 52, 650);
    print("Town", 252, 650);
    field("Mill Lane", 50, 635);
    field("Leeds", 250, 635);
    field("stray", 50, 100);
    pdf.importPage(page).getCOSObject().removeItem(COSName.ANNOTS);
    assertThat(text().lines())
        .startsWith(
            "Name: __________ Ada Date: __________ 1 May", "Street Mill Lane Town Leeds", "stray");
  }

  @Test
  void aTurnedPageIsReadAlongItsLines() throws IOException {
    page.setRotation(90);
    print("Town:", Matrix.getRotateInstance(Math.PI / 2, 100, 50));
    print("End", Matrix.getRotateInstance(Math.PI / 2, 200, 50));
    field("Leeds", 0, 0).setItem(COSName.RECT, new PDRectangle(89, 90, 14, 55));
    assertThat(text().lines()).containsExactly("Town: Leeds", "End");
  }

  @Test
  void showsWhatAViewerShowsEvenOnAnEmptyPage() throws IOException {
    field("hidden", 50, 700).setInt(COSName.F, 2);
    COSDictionary typed = field("", 50, 680);
    typed.setName(COSName.SUBTYPE, "FreeText");
    typed.setString(COSName.CONTENTS, "two\rlines");
    COSDictionary comment = field("", 50, 660);
    comment.setName(COSName.SUBTYPE, "Text");
    comment.setString(COSName.CONTENTS, "a comment");
    COSDictionary choice = field("de", 50, 640);
    choice.setName(COSName.FT, "Ch");
    COSArray options = new COSArray();
    options.add(COSArray.ofCOSStrings(List.of("de", "Germany")));
    choice.setItem(COSName.OPT, options);
    COSDictionary child = field("", 50, 620);
    COSDictionary parent = new COSDictionary();
    parent.setString(COSName.V, "inherited");
    child.removeItem(COSName.V);
    child.setItem(COSName.PARENT, parent);
    assertThat(text().lines()).containsExactly("two", "lines", "Germany", "inherited");
  }

  @Test
  void aFormThatOnlyAnotherViewerDrawsLeavesANote() throws IOException {
    print("Please wait", 50, 700);
    pdf.getDocumentCatalog().getCOSObject().setBoolean("NeedsRendering", true);
    assertThat(text()).isEqualTo("Please wait\n\n[form not read: its fields are in XFA]");
  }
}
