package org.cookbook4j.debugging.doctest;

import java.net.URI;
import javax.tools.SimpleJavaFileObject;

/** Source for the compiler that is in no file, so that a public class may have any name. */
public final class SourceText extends SimpleJavaFileObject {
  private final String text;

  /** Holds {@code text}. */
  public SourceText(String text) {
    super(URI.create("string:///Example.java"), Kind.SOURCE);
    this.text = text;
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    return text;
  }

  @Override
  public boolean isNameCompatible(String simpleName, Kind kind) {
    return !simpleName.equals("module-info") && !simpleName.equals("package-info");
  }
}
