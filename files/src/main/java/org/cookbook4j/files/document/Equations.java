package org.cookbook4j.files.document;

import java.io.IOException;
import java.util.Set;
import org.cookbook4j.files.office.Xml;
import org.cookbook4j.files.office.Xml.Element;

/** Takes the equations out of a stream of XML, and writes each where it stands. */
final class Equations implements Xml.Handler {
  private static final Set<String> ROOTS = Set.of("m:oMath", "m:oMathPara", "mml:math");
  private static final Set<String> TOKENS =
      Set.of("m:t", "w:t", "mml:mi", "mml:mn", "mml:mo", "mml:mtext", "mml:ms");

  private final MathText math = new MathText();
  private final Xml.Handler rest;
  private final Sink sink;

  interface Sink {
    void write(String equation) throws IOException;
  }

  /** Passes everything else on to {@code rest}. */
  Equations(Xml.Handler rest, Sink sink) {
    this.rest = rest;
    this.sink = sink;
  }

  @Override
  public boolean start(Element element) throws IOException {
    String name = element.name();
    if (!math.isOpen() && !ROOTS.contains(name)) {
      return rest.start(element);
    }
    if (name.equals("w:del") || name.equals("w:moveFrom")) {
      return false;
    }
    // Word's own markup inside an equation, such as an insertion, only holds more of it.
    boolean isMath = name.startsWith("m:") || name.startsWith("mml:");
    math.start(isMath ? name.substring(name.indexOf(':') + 1) : "", element.attributes());
    if (name.equals("w:sym")) {
      math.text(DocxBody.symbol(element));
    }
    return true;
  }

  @Override
  public void end(Element element) throws IOException {
    if (math.isOpen()) {
      sink.write(math.end());
    } else {
      rest.end(element);
    }
  }

  @Override
  public void text(String text, Element parent) throws IOException {
    if (!math.isOpen()) {
      rest.text(text, parent);
    } else if (TOKENS.contains(parent.name())) {
      math.text(text);
    }
  }
}
