package org.cookbook4j.text.template;

import java.io.Serial;
import java.io.Serializable;

/** A placeholder. It is no record, because Kryo cannot send one. */
public final class Hole implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  /** The literal text before it. */
  public final String before;

  public final String name;

  /** How the template wrote it, markers included. */
  public final String spelling;

  Hole(String before, String name, String spelling) {
    this.before = before;
    this.name = name;
    this.spelling = spelling;
  }
}
