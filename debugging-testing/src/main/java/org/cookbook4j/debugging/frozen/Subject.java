package org.cookbook4j.debugging.frozen;

import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A call that is being checked, as one version writes it. Its result shares its numbering. */
public final class Subject {
  private final Version version;
  private final Scrubber scrubber;
  private final Numbering numbering;
  private final String name;
  private final String arguments;

  private Subject(
      Version version, Scrubber scrubber, Numbering numbering, String name, String arguments) {
    this.version = version;
    this.scrubber = scrubber;
    this.numbering = numbering;
    this.name = name;
    this.arguments = arguments;
  }

  /** Stands in the place of an argument, and is written as it is. */
  public record StandIn(String text) {}

  /**
   * Takes a name that is escaped already.
   *
   * @throws IllegalArgumentException if an argument has no text in that version
   */
  public static Subject of(String name, List<?> arguments, Version version, Scrubber scrubber) {
    ValueText values = new ValueText(version, scrubber);
    Numbering numbering = new Numbering();
    String list =
        arguments.stream()
            .map(each -> textOf(each, version, values, numbering))
            .collect(Collectors.joining(", ", "(", ")"));
    return new Subject(version, scrubber, numbering, name, TypeNames.shortened(list));
  }

  private static String textOf(
      @Nullable Object argument, Version version, ValueText values, Numbering numbering) {
    if (argument instanceof StandIn standIn) {
      return standIn.text;
    }
    return version == Version.ONE
        ? VersionOneText.inline(argument)
        : numbering.numbered(values.of(argument)).flat();
  }

  /** Returns a copy with more after its name. */
  public Subject withSuffix(String suffix) {
    return new Subject(version, scrubber, numbering, name + Literals.escape(suffix), arguments);
  }

  /** Returns the key of its record. */
  public Call call() {
    return new Call(name + arguments, version);
  }

  /** Makes the call, and returns its result or its exception as text. */
  public String observe(Callable<?> call, OptionalInt itemLimit) {
    return new Observation(version, itemLimit, scrubber, numbering.copy()).of(call);
  }
}
