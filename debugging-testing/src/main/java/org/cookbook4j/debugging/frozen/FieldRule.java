package org.cookbook4j.debugging.frozen;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cookbook4j.common.Messages;
import org.cookbook4j.common.Spelling;
import org.cookbook4j.common.objects.Classes;

/**
 * Hides a field in the instances of a type.
 *
 * @param mask what is written for its value, or nothing if the field is left out
 */
public record FieldRule(Class<?> type, String name, Optional<String> mask) {
  /** Refuses a field that no record would hold, since the rule would do nothing. */
  public FieldRule {
    requireNonNull(type, "type");
    requireNonNull(name, "field");
    List<String> names = new ArrayList<>();
    for (Class<?> at = type; at != null && !Classes.isJdk(at); at = at.getSuperclass()) {
      Classes.instanceFields(at).forEach(field -> names.add(field.getName()));
    }
    if (!names.contains(name)) {
      throw new IllegalArgumentException(
          type.getName()
              + " has no recorded field "
              + Messages.quote(name)
              + Spelling.hint(name, names));
    }
  }
}
