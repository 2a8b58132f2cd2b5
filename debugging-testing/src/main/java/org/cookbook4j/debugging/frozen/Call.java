package org.cookbook4j.debugging.frozen;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** What a record is filed under: a name and arguments, in the text of one version. */
public record Call(String text, Version version) {
  /** Throws {@link IllegalArgumentException} if an argument has no text in that version. */
  public static Call of(
      String name, List<?> arguments, Version version, UnaryOperator<String> scrubber) {
    ValueText values = new ValueText(scrubber);
    String list =
        arguments.stream()
            .map(
                each ->
                    version == Version.ONE ? VersionOneText.inline(each) : values.of(each).flat())
            .collect(Collectors.joining(", ", "(", ")"));
    return new Call(Literals.escape(name) + TypeNames.shortened(list), version);
  }

  /** Returns a call of version 2 whose arguments are text already. */
  public static Call named(String name, String arguments) {
    return new Call(Literals.escape(name) + arguments, Version.TWO);
  }
}
