package org.cookbook4j.files.document;

import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads the FFData structure of [MS-DOC], which POI parses but does not show. */
final class DocFormFields {
  private static final int HEADER_BYTES = 68;
  private static final int VERSION = -1;

  /** The format, the two help texts and the two macros. */
  private static final int TEXTS_BEFORE_ENTRIES = 5;

  private DocFormFields() {}

  /** Returns the field at an offset, or one of text if other data, such as a link, lies there. */
  static FormField at(byte[] stream, int offset) {
    FormField field = new FormField();
    try {
      ByteBuffer data =
          ByteBuffer.wrap(stream).order(ByteOrder.LITTLE_ENDIAN).position(offset + HEADER_BYTES);
      if (data.getInt() != VERSION) {
        return field;
      }
      int bits = data.getChar();
      field.setKind(bits & 0b11);
      field.setStoredResult((bits >> 2) & 0b11111);
      data.getInt(); // The longest text, and the size of a box.
      terminatedText(data);
      field.standard = data.getChar();
      if (field.kind == FormField.Kind.LIST) {
        readEntries(data, field);
      }
      return field;
    } catch (BufferUnderflowException | IllegalArgumentException notAFormField) {
      return new FormField();
    }
  }

  private static void readEntries(ByteBuffer data, FormField field) {
    for (int i = 0; i < TEXTS_BEFORE_ENTRIES; i++) {
      terminatedText(data);
    }
    data.getChar(); // The mark of a table of wide strings.
    int count = data.getChar();
    data.getChar(); // The size of the extra data, which is zero.
    for (int i = 0; i < count; i++) {
      field.entries.add(text(data));
    }
  }

  private static void terminatedText(ByteBuffer data) {
    text(data);
    data.getChar();
  }

  private static String text(ByteBuffer data) {
    byte[] text = new byte[2 * data.getChar()];
    data.get(text);
    return new String(text, UTF_16LE);
  }
}
