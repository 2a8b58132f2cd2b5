package org.cookbook4j.files.document;

import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.apache.pdfbox.util.Matrix;
import org.cookbook4j.files.document.PdfEntries.Entry;

/**
 * Writes the pages' text with each filled-in value beside its label, which is the nearest text on
 * its line, or else above it. A value with no label follows its page.
 */
final class PdfPages extends PDFTextStripper {
  /** Any text on a box's own line is a likelier label than text above it. */
  private static final double OTHER_LINE = 1e6;

  /** A label above a box is at most about two lines of usual type away, in points. */
  private static final double FURTHEST_ABOVE = 30;

  private final IdentityHashMap<TextPosition, String> before = new IdentityHashMap<>();
  private final IdentityHashMap<TextPosition, String> after = new IdentityHashMap<>();
  private final List<String> unplaced = new ArrayList<>();

  /** Where a box lies as seen from a character, along its line and up from its baseline. */
  private record Offset(double start, double end, double bottom, double top) {
    static Offset of(PDRectangle box, TextPosition character, PDRectangle page) {
      Matrix place = character.getTextMatrix();
      double angle = Math.atan2(place.getShearY(), place.getScaleX());
      double cos = Math.cos(angle);
      double sin = Math.sin(angle);
      double x =
          box.getLowerLeftX() + box.getWidth() / 2 - page.getLowerLeftX() - place.getTranslateX();
      double y =
          box.getLowerLeftY() + box.getHeight() / 2 - page.getLowerLeftY() - place.getTranslateY();
      double halfLength = (Math.abs(cos) * box.getWidth() + Math.abs(sin) * box.getHeight()) / 2;
      double halfHeight = (Math.abs(sin) * box.getWidth() + Math.abs(cos) * box.getHeight()) / 2;
      double along = x * cos + y * sin;
      double up = y * cos - x * sin;
      return new Offset(along - halfLength, along + halfLength, up - halfHeight, up + halfHeight);
    }

    /** The box reaches the middle of the character's height. */
    boolean isOnLine(TextPosition character) {
      double middle = character.getHeightDir() / 2;
      return bottom <= middle && top >= middle;
    }

    /** Returns how far a label that ends or starts with this character is, or infinity. */
    double distance(TextPosition character, boolean leadsLabel) {
      if (isOnLine(character)) {
        boolean isBoxFirst = start < 0;
        return isBoxFirst && !leadsLabel
            ? Double.POSITIVE_INFINITY
            : Math.min(Math.abs(start), Math.abs(end));
      }
      boolean isAbove =
          top <= character.getHeightDir() && -top < FURTHEST_ABOVE && start <= 0 && end > 0;
      // Of the characters above the box, the last on the lowest line ends the label.
      return isAbove ? OTHER_LINE - top * 1000 + end : Double.POSITIVE_INFINITY;
    }
  }

  PdfPages() {
    setLineSeparator("\n");
    setPageEnd("\n");
  }

  /** The library passes over a page on which nothing is printed. */
  @Override
  protected void startDocument(PDDocument document) throws IOException {
    for (PDPage page : document.getPages()) {
      if (!page.hasContents() && !PdfEntries.of(page).isEmpty()) {
        page.setContents(new PDStream(document));
      }
    }
  }

  @Override
  protected void writePage() throws IOException {
    for (Entry entry : PdfEntries.of(getCurrentPage())) {
      if (!place(entry)) {
        unplaced.add(entry.text());
      }
    }
    super.writePage();
  }

  @Override
  protected void writePageEnd() throws IOException {
    // The library drops some characters, and a value must not go with them.
    Stream.concat(before.values().stream(), after.values().stream())
        .sorted()
        .forEach(unplaced::add);
    boolean isBlank = getCharactersByArticle().stream().allMatch(List::isEmpty);
    writeString((isBlank || unplaced.isEmpty() ? "" : "\n") + String.join("\n", unplaced));
    unplaced.clear();
    before.clear();
    after.clear();
    super.writePageEnd();
  }

  private boolean place(Entry entry) {
    PDRectangle page = getCurrentPage().getCropBox();
    TextPosition nearest = null;
    boolean goesFirst = false;
    double least = Double.POSITIVE_INFINITY;
    for (List<TextPosition> article : getCharactersByArticle()) {
      for (TextPosition character : article) {
        Offset offset = Offset.of(entry.box(), character, page);
        double distance = offset.distance(character, entry.leadsLabel());
        if (distance < least && !character.getUnicode().isBlank()) {
          least = distance;
          nearest = character;
          goesFirst = offset.isOnLine(character) && offset.start < 0;
        }
      }
    }
    if (nearest != null) {
      (goesFirst ? before : after)
          .merge(nearest, entry.text(), (first, next) -> first + " " + next);
    }
    return nearest != null;
  }

  /** A run of text may hold several labels, so it is cut where a value belongs. */
  @Override
  protected void writeString(String text, List<TextPosition> characters) throws IOException {
    if (before.isEmpty() && after.isEmpty()) {
      writeString(text);
      return;
    }
    // Ligatures and right-to-left text are not written as they are drawn, and stay whole.
    boolean isAsDrawn =
        text.equals(
            characters.stream().map(TextPosition::getUnicode).collect(Collectors.joining()));
    StringBuilder shown = new StringBuilder(isAsDrawn ? "" : text);
    String owed = "";
    for (TextPosition character : characters) {
      String leading = before.remove(character);
      if (leading != null) {
        shown.insert(isAsDrawn ? shown.length() : 0, leading + " ");
      }
      String own = isAsDrawn ? character.getUnicode() : "";
      // A value waits for the end of the label's word.
      if (!own.isEmpty() && own.isBlank()) {
        shown.append(owed);
        owed = "";
      }
      shown.append(own);
      String following = after.remove(character);
      owed += following == null ? "" : " " + following;
    }
    writeString(shown + owed);
  }
}
