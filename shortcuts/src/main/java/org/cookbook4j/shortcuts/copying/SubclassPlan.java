package org.cookbook4j.shortcuts.copying;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Copies a subclass of a JDK class: the inherited parts, followed by its own fields. */
final class SubclassPlan extends Plan {
  private final Plan inherited;
  private final Fields fields;

  SubclassPlan(Plan inherited, Fields fields) {
    this.inherited = inherited;
    this.fields = fields;
  }

  @Override
  @Nullable Object[] parts(Object original) throws Throwable {
    @Nullable Object[] first = inherited.parts(original);
    @Nullable Object[] parts = Arrays.copyOf(first, first.length + fields.partCount());
    System.arraycopy(fields.read(original), 0, parts, first.length, fields.partCount());
    return parts;
  }

  @Override
  int required(@Nullable Object[] parts) {
    return Math.min(inherited.required(parts), parts.length - fields.partCount());
  }

  @Override
  Object create(Object original, @Nullable Object[] parts) throws Throwable {
    Object copy = inherited.create(original, inheritedParts(parts));
    if (copy == original || copy.getClass() != original.getClass()) {
      throw new Refusal("its serialized form does not give a new object of its class");
    }
    fields.copyScalars(original, copy);
    return copy;
  }

  @Override
  void fill(Object original, Object copy, @Nullable Object[] parts) throws Throwable {
    // Fields come first, because a callback such as removeEldestEntry reads them.
    fields.write(copy, Arrays.copyOfRange(parts, parts.length - fields.partCount(), parts.length));
    inherited.fill(original, copy, inheritedParts(parts));
    fields.copyScalars(original, copy);
  }

  @Override
  boolean inspectsParts() {
    return inherited.inspectsParts();
  }

  @Override
  boolean exposesInternals() {
    return inherited.exposesInternals();
  }

  @Override
  boolean settle(Object original, Object copy, @Nullable Object[] parts) throws Throwable {
    return inherited.settle(original, copy, inheritedParts(parts));
  }

  @Override
  String step(Object original, int part) throws Throwable {
    int inheritedCount = inherited.parts(original).length;
    return part < inheritedCount
        ? inherited.step(original, part)
        : fields.step(part - inheritedCount);
  }

  private @Nullable Object[] inheritedParts(@Nullable Object[] parts) {
    return Arrays.copyOf(parts, parts.length - fields.partCount());
  }
}
