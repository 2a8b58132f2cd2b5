package org.cookbook4j.files.document;

import java.io.IOException;
import org.cookbook4j.common.html.Look;
import org.cookbook4j.common.html.Marks;

/**
 * Writes the text of HTML: collapses its white space, and marks what is struck, raised or lowered.
 */
final class HtmlLine {
  private final Layout layout;

  /** The outermost raised or lowered text, whose signs depend on it and on what follows it. */
  private final StringBuilder script = new StringBuilder();

  private Look scriptLook = Look.PLAIN;
  private int openScripts;
  private int openStrikes;
  private boolean isStrikeMarked;
  private String label = "";
  private boolean owesSpace;
  private char last = ' ';

  HtmlLine(Layout layout) {
    this.layout = layout;
  }

  /** Sets what goes before the next text. */
  void label(String label) {
    this.label = label;
  }

  void enter(Look look) throws IOException {
    if (look == Look.STRUCK) {
      writeScript(' ');
      openStrikes++;
    } else if (look != Look.PLAIN && openScripts++ == 0) {
      writeScript(' ');
      scriptLook = look;
    }
  }

  void leave(Look look) throws IOException {
    if (look == Look.STRUCK && openStrikes == 1) {
      closeMarks();
    }
    openStrikes -= look == Look.STRUCK ? 1 : 0;
    openScripts -= look == Look.RAISED || look == Look.LOWERED ? 1 : 0;
  }

  /** Ends the marks with their line or cell. Further text opens them again. */
  void closeMarks() throws IOException {
    writeScript(' ');
    layout.append(isStrikeMarked ? Marks.STRUCK.closing() : "");
    isStrikeMarked = false;
  }

  void addFlowing(String text) throws IOException {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (openScripts > 0) {
        script.append(c <= ' ' ? ' ' : c);
      } else {
        writeScript(c);
        addCollapsing(c);
      }
    }
  }

  void addPreformatted(String text) throws IOException {
    if (openScripts > 0) {
      addFlowing(text);
      return;
    }
    for (char c : text.replace("\r", "").toCharArray()) {
      writeScript(c);
      add(c);
    }
  }

  private void writeScript(char next) throws IOException {
    if (script.isEmpty()) {
      return;
    }
    String text = script.toString().strip();
    boolean endsInSpace = script.charAt(script.length() - 1) == ' ';
    script.setLength(0);
    Marks marks = Marks.ofScript(scriptLook, text, owesSpace ? ' ' : last);
    if (marks.isBare() && !endsInSpace && Marks.runsOn(text.charAt(text.length() - 1), next)) {
      text = "(" + text + ")";
    }
    for (char c : (marks.opening() + text + marks.closing()).toCharArray()) {
      addCollapsing(c);
    }
    owesSpace |= endsInSpace;
  }

  private void addCollapsing(char c) throws IOException {
    if (c <= ' ') {
      owesSpace = true;
    } else {
      add(c);
    }
  }

  private void add(char c) throws IOException {
    layout.append(owesSpace && !layout.atLineStart() ? " " + label : label);
    if (openStrikes > 0 && !isStrikeMarked) {
      layout.append(Marks.STRUCK.opening());
      isStrikeMarked = true;
    }
    layout.append(c);
    label = "";
    owesSpace = false;
    last = c;
  }
}
