package org.cookbook4j.text.template;

import java.io.Serializable;

/** A placeholder: the literal text before it, its name, and how the template spelled it. */
public record Hole(String before, String name, String spelling) implements Serializable {}
