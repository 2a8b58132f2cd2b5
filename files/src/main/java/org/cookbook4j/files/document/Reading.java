package org.cookbook4j.files.document;

import java.io.IOException;
import java.io.InputStream;
import org.cookbook4j.common.FileFailures;
import org.cookbook4j.files.office.OfficePackage;
import org.cookbook4j.files.office.Xml;

/**
 * What the reader of one document shares with those of the documents inside it.
 *
 * @param inner extracts the text of an inner document of any format
 */
record Reading(Budget budget, Inner inner) {
  interface Inner {
    /** Reads and closes a stream; the name settles only what its content cannot. */
    String text(InputStream in, String name) throws IOException;
  }

  Layout newLayout() {
    return new Layout(budget);
  }

  void xml(InputStream in, Xml.Handler handler) throws IOException {
    Xml.read(budget.metering(in), handler);
  }

  /** Reads a part, if it exists. */
  void xml(OfficePackage parts, String part, Xml.Handler handler) throws IOException {
    if (parts.has(part)) {
      xml(parts.open(part), handler);
    }
  }

  /** Returns the text of an embedded object, or a note that it was not read. */
  String embedded(OfficePackage parts, String part, String kind) throws IOException {
    try {
      return inner.text(parts.open(part), part);
    } catch (IOException | IllegalStateException unreadable) {
      FileFailures.rethrowBehind(unreadable);
      return Layout.unread("embedded object", kind);
    }
  }
}
