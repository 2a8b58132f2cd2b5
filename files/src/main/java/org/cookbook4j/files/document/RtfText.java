package org.cookbook4j.files.document;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Set;
import org.cookbook4j.common.Allowance;
import org.cookbook4j.common.MemoryUse;
import org.cookbook4j.files.io.Io;

/** Extracts the text of Rich Text Format, as version 1.9.1 of its specification describes it. */
final class RtfText {
  private static final int MOST_DEPTH = 10_000;
  private static final int LONGEST_RUN = 1 << 16;
  private static final Set<String> UNSEEN =
      Set.of(
          "colortbl",
          "stylesheet",
          "info",
          "pict",
          "nonshppict",
          "sp",
          "shprslt",
          "listtable",
          "listoverridetable",
          "revtbl",
          "filetbl",
          "xe",
          "tc",
          "txe",
          "pn",
          "annotation",
          "nonesttables",
          "objdata",
          "mmathPict",
          "mmathPr",
          "ftnsep",
          "ftnsepc",
          "ftncn",
          "aftnsep",
          "aftnsepc",
          "aftncn",
          "private",
          "template",
          "colorschememapping");

  /** The groups marked as optional that lead to text. */
  private static final Set<String> OPTIONAL =
      Set.of(
          "shpinst",
          "shptxt",
          "do",
          "ud",
          "fldinst",
          "formfield",
          "ffl",
          "footnote",
          "objclass",
          "moMath",
          "moMathPara");

  private static final Map<String, String> CHARACTERS =
      Map.ofEntries(
          Map.entry("tab", "\t"),
          Map.entry("line", "\n"),
          Map.entry("~", "\u00A0"),
          Map.entry("_", "\u2011"),
          Map.entry("emdash", "—"),
          Map.entry("endash", "–"),
          Map.entry("emspace", "\u2003"),
          Map.entry("enspace", "\u2002"),
          Map.entry("qmspace", "\u2005"),
          Map.entry("bullet", "•"),
          Map.entry("lquote", "‘"),
          Map.entry("rquote", "’"),
          Map.entry("ldblquote", "“"),
          Map.entry("rdblquote", "”"),
          Map.entry("zwj", "\u200D"),
          Map.entry("zwnj", "\u200C"),
          Map.entry("nestcell", " "),
          Map.entry("column", "\n"));

  private final Allowance heap = MemoryUse.BUILT_TEXT.allowance();
  private final RtfTokens tokens;
  private final RtfStories stories;
  private final RtfFonts fonts = new RtfFonts();
  private final Deque<Group> outer = new ArrayDeque<>();
  private final ByteArrayOutputStream run = new ByteArrayOutputStream();
  private Group group = new Group();
  private int standardFont;
  private int charactersToSkip;
  private boolean atGroupStart;
  private boolean isOptional;

  /** What a group inherits from the one around it, and what it has opened itself. */
  private static final class Group {
    int font = -1;
    int fallbackLength = 1;
    boolean isRightToLeft;
    boolean isDoubleByte;
    boolean isSkipped;
    boolean isFontTable;
    boolean isHidden;
    boolean isDeleted;
    boolean inTable;
    boolean skipsNextGroup;
    String destination = "";

    Group inner() {
      Group inner = new Group();
      inner.font = font;
      inner.isRightToLeft = isRightToLeft;
      inner.isDoubleByte = isDoubleByte;
      inner.fallbackLength = fallbackLength;
      inner.isSkipped = isSkipped || skipsNextGroup;
      inner.isFontTable = isFontTable;
      inner.isHidden = isHidden;
      inner.isDeleted = isDeleted;
      inner.inTable = inTable;
      skipsNextGroup = false;
      return inner;
    }
  }

  private RtfText(InputStream in, Layout layout) {
    tokens = new RtfTokens(in);
    stories = new RtfStories(layout);
  }

  static String read(Path file, Reading reading) throws IOException {
    try (InputStream in = reading.budget().metering(Io.open(file))) {
      return new RtfText(in, reading.newLayout()).read();
    }
  }

  private String read() throws IOException {
    RtfTokens.Kind previous = RtfTokens.Kind.END;
    for (RtfTokens.Kind kind = tokens.next(); kind != RtfTokens.Kind.END; kind = tokens.next()) {
      if (kind != RtfTokens.Kind.BYTE || (run.size() > LONGEST_RUN && tokens.value <= ' ')) {
        flush();
      }
      switch (kind) {
        case OPEN -> open();
        case CLOSE -> close();
        case WORD -> word(tokens.word, tokens.value);
        default -> takeByte(tokens.value);
      }
      previous = kind;
    }
    // Some writers forget the last brace.
    if (outer.size() > 1 || (outer.size() == 1 && previous != RtfTokens.Kind.CLOSE)) {
      throw new EOFException();
    }
    return stories.finish();
  }

  private void open() throws IOException {
    if (outer.size() >= MOST_DEPTH) {
      throw new IOException("has groups nested beyond the limit of " + MOST_DEPTH + " levels");
    }
    outer.push(group);
    group = group.inner();
    atGroupStart = true;
    isOptional = false;
    charactersToSkip = 0;
  }

  private void close() throws IOException {
    if (!group.destination.isEmpty()) {
      stories.close(group.destination, group.inTable);
    }
    group = outer.isEmpty() ? group : outer.pop();
    atGroupStart = false;
    charactersToSkip = 0;
  }

  private void takeByte(int value) throws IOException {
    atGroupStart = false;
    if (charactersToSkip > 0) {
      charactersToSkip--;
    } else if (group.isFontTable && !group.isSkipped) {
      fonts.addToName((char) value);
    } else if (!group.isSkipped && !outer.isEmpty()) {
      heap.require(run.size(), "a word");
      run.write(value);
    }
  }

  private void word(String word, int value) throws IOException {
    boolean isFirst = atGroupStart;
    atGroupStart = isFirst && word.equals("*");
    if (group.isSkipped) {
      return;
    }
    if (atGroupStart) {
      isOptional = true;
    } else if (charactersToSkip > 0 && CHARACTERS.containsKey(word)) {
      charactersToSkip--;
    } else if (UNSEEN.contains(word) || (isFirst && isOptional && !OPTIONAL.contains(word))) {
      group.isSkipped = true;
    } else if (group.isFontTable) {
      fonts.define(word, value);
    } else if (!isVisible() && RtfStories.isStory(word)) {
      group.isSkipped = true;
    } else if (group.destination.isEmpty()
        && outer.size() > 1
        && stories.open(word, isFirst, group.inTable)) {
      group.destination = word;
      group.inTable &= !RtfStories.isStory(word);
    } else {
      setting(word, value);
    }
  }

  private void setting(String word, int value) throws IOException {
    switch (word) {
      case "fonttbl" -> group.isFontTable = true;
      case "mac", "pc", "pca", "ansicpg" -> fonts.define(word, value);
      case "deff" -> standardFont = value;
      case "f" -> {
        group.font = value;
        group.isDoubleByte = false;
      }
      case "ltrch", "rtlch" -> group.isRightToLeft = word.equals("rtlch");
      case "loch", "hich", "dbch" -> group.isDoubleByte = word.equals("dbch");
      case "upr" -> group.skipsNextGroup = true; // The same text follows in Unicode.
      case "uc" -> group.fallbackLength = value;
      case "v" -> group.isHidden = value != 0;
      case "deleted" -> group.isDeleted = value != 0;
      case "intbl", "pard" -> group.inTable = word.equals("intbl");
      case "plain" -> {
        group.font = -1;
        group.isRightToLeft = false;
        group.isHidden = false;
        group.isDeleted = false;
      }
      case "u" -> {
        char c = (char) value;
        write(String.valueOf(c > 0xFF ? SymbolFonts.map(c, fonts.nameOf(font())) : c));
        charactersToSkip = group.fallbackLength;
      }
      case "par", "sect", "page" -> write("\n");
      default -> {
        write(CHARACTERS.getOrDefault(word, ""));
        stories.word(word, value);
      }
    }
  }

  private int font() {
    return group.font < 0 ? standardFont : group.font;
  }

  private boolean isVisible() {
    return !group.isHidden && !group.isDeleted;
  }

  private void flush() throws IOException {
    if (run.size() > 0) {
      // Right-to-left and double-byte letters have further fonts, beside the one that is set.
      boolean isFontChosen = group.font >= 0 && !group.isRightToLeft && !group.isDoubleByte;
      write(fonts.decode(run.toByteArray(), font(), isFontChosen));
      run.reset();
    }
  }

  private void write(String text) throws IOException {
    if (isVisible() && !text.isEmpty()) {
      stories.write(text, group.inTable);
    }
  }
}
