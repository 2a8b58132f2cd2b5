package org.cookbook4j.shortcuts.copying;

/** Says why an object cannot be copied. The walk adds where the object is. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  Refusal(String reason) {
    super(reason, null, false, false);
  }
}
