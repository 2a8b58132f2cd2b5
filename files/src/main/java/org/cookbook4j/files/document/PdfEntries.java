package org.cookbook4j.files.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.jspecify.annotations.Nullable;

/**
 * Finds what was filled in on a page: the values of a form's fields, and boxes typed over it. It
 * follows ISO 32000-1, 12.5 and 12.7. PDFBox's own form would first draw each field anew, and load
 * the system's fonts for that.
 */
final class PdfEntries {
  private static final int HIDDEN_OR_NO_VIEW = 1 << 1 | 1 << 5;
  private static final int PASSWORD = 1 << 13;
  private static final int PUSH_BUTTON = 1 << 16;

  /** A damaged file's fields may be each other's parents. */
  private static final int MOST_PARENTS = 32;

  /** A value in its box. A check box stands before its label, and any other value after it. */
  record Entry(String text, PDRectangle box, boolean leadsLabel) {}

  private PdfEntries() {}

  static List<Entry> of(PDPage page) {
    List<Entry> entries = new ArrayList<>();
    for (COSBase item : itemsOf(page.getCOSObject().getDictionaryObject(COSName.ANNOTS))) {
      if (item instanceof COSDictionary shown
          && (shown.getInt(COSName.F, 0) & HIDDEN_OR_NO_VIEW) == 0
          && shown.getDictionaryObject(COSName.RECT) instanceof COSArray box) {
        String text = shownBy(shown).replaceAll("\\r\\n?", "\n").strip();
        if (!text.isEmpty()) {
          boolean isButton = COSName.BTN.equals(inherited(shown, COSName.FT));
          entries.add(new Entry(text, new PDRectangle(box), isButton));
        }
      }
    }
    return entries;
  }

  private static String shownBy(COSDictionary annotation) {
    return switch (annotation.getNameAsString(COSName.SUBTYPE, "")) {
      case "FreeText" -> textOf(annotation.getDictionaryObject(COSName.CONTENTS));
      case "Widget" -> valueOf(annotation);
      default -> "";
    };
  }

  private static String valueOf(COSDictionary widget) {
    COSBase type = inherited(widget, COSName.FT);
    COSBase value = inherited(widget, COSName.V);
    int flags = inherited(widget, COSName.FF) instanceof COSNumber number ? number.intValue() : 0;
    if (COSName.BTN.equals(type)) {
      // Radio buttons share a value, and each has its own state.
      COSBase state =
          widget.containsKey(COSName.AS) ? widget.getDictionaryObject(COSName.AS) : value;
      boolean isOn = state instanceof COSName name && !name.getName().equals("Off");
      return (flags & PUSH_BUTTON) != 0 ? "" : FormField.box(isOn);
    } else if (COSName.CH.equals(type)) {
      StringJoiner chosen = new StringJoiner(", ");
      itemsOf(value).forEach(each -> chosen.add(nameOfChoice(textOf(each), widget)));
      return chosen.toString();
    }
    return (flags & PASSWORD) != 0 ? "" : textOf(value);
  }

  /** A choice may be a pair of the value that is stored and the name that is shown. */
  private static String nameOfChoice(String stored, COSDictionary widget) {
    return itemsOf(inherited(widget, COSName.OPT)).stream()
        .map(PdfEntries::itemsOf)
        .filter(pair -> pair.size() == 2 && textOf(pair.get(0)).equals(stored))
        .map(pair -> textOf(pair.get(1)))
        .findFirst()
        .orElse(stored);
  }

  private static @Nullable COSBase inherited(COSDictionary widget, COSName key) {
    COSDictionary field = widget;
    for (int i = 0; i < MOST_PARENTS && field != null; i++) {
      if (field.containsKey(key)) {
        return field.getDictionaryObject(key);
      }
      field = field.getCOSDictionary(COSName.PARENT);
    }
    return null;
  }

  /** Returns the items of an array, or else the one object. */
  private static List<COSBase> itemsOf(@Nullable COSBase object) {
    if (!(object instanceof COSArray array)) {
      return object == null ? List.of() : List.of(object);
    }
    return IntStream.range(0, array.size())
        .mapToObj(array::getObject)
        .filter(Objects::nonNull)
        .toList();
  }

  private static String textOf(@Nullable COSBase object) {
    if (object instanceof COSStream stream) {
      return stream.toTextString();
    }
    return object instanceof COSString string ? string.getString() : "";
  }
}
