package org.cookbook4j.oop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class DuckTest {
  interface Sized {
    int size();

    default boolean isEmpty() {
      throw new AssertionError("the object has its own");
    }

    default boolean isBig() {
      return size() > 1;
    }
  }

  interface Text {
    void append(String text);

    Object append(char letter);

    Integer length();
  }

  interface Wrong {
    String read();

    void close();

    void rewind(int count);
  }

  @Test
  void viewsClosedClassesOfTheJdk() {
    Sized sized = Duck.view(List.of(1, 2), Sized.class);
    assertEquals(
        List.of(2, false, true, "[1, 2]"),
        List.of(sized.size(), sized.isEmpty(), sized.isBig(), sized.toString()));
  }

  @Test
  void choosesOverloadsAsTheCompilerDoes() {
    StringBuilder builder = new StringBuilder();
    Text text = Duck.view(builder, Text.class);
    text.append("a");
    text.append('b');
    assertEquals("2 ab", text.length() + " " + builder);
    assertThat(Duck.view(builder, CharSequence.class)).isSameAs(builder);
  }

  @Test
  void listsAllThatIsMissing() {
    Object stream = java.io.InputStream.nullInputStream();
    assertThat(Duck.missing(stream, Wrong.class))
        .containsExactly(
            "close() throws the undeclared IOException",
            "read() returns int, not String",
            "rewind(int)");
    assertThat(Duck.fits(stream, Wrong.class)).isFalse();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Duck.view(stream, Wrong.class))
        .withMessageContainingAll("close", "read", "rewind");
  }

  public static class Printer {
    public String show(Object any) {
      return "object";
    }

    public String show(String text) {
      return "string";
    }

    public void pair(Object left, String right) {}

    public void pair(String left, Object right) {}

    public void flush() throws IOException {}

    public static void reset() {}
  }

  interface Shows {
    String show(String text);

    void flush() throws Exception;
  }

  interface AsksTooMuch {
    void pair(String left, String right);

    void reset();
  }

  @Test
  void theNarrowestOverloadWinsAndATieIsRefused() {
    assertThat(Duck.view(new Printer(), Shows.class).show("")).isEqualTo("string");
    assertThat(Duck.missing(new Printer(), AsksTooMuch.class))
        .containsExactly("pair(String, String) fits more than one overload", "reset()");
  }
}
