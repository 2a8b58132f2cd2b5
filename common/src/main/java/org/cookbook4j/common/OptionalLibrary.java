package org.cookbook4j.common;

/**
 * A library that a chapter can do without until a call needs it.
 *
 * @param coordinates its Maven {@code group:artifact:version}
 * @param className a class whose presence shows that the library is there
 */
public record OptionalLibrary(String coordinates, String className) {
  /**
   * Checks that {@code user} can load the library. Call it before any class that links to it.
   *
   * @param purpose what needs the library, as the subject of a sentence: "Reading a PDF"
   * @throws IllegalStateException naming the dependency to add
   */
  public void require(Class<?> user, String purpose) {
    try {
      Class.forName(className, false, user.getClassLoader());
    } catch (ClassNotFoundException | NoClassDefFoundError absent) {
      String advice = user.getModule().isNamed() ? ", and require its module" : "";
      throw new IllegalStateException(
          purpose + " needs an optional library: add the dependency " + coordinates + advice,
          absent);
    }
  }

  /** Tells whether {@code user} can load the library, for a call that can also do without it. */
  public boolean isPresent(Class<?> user) {
    try {
      Class.forName(className, false, user.getClassLoader());
      return true;
    } catch (ClassNotFoundException | NoClassDefFoundError absent) {
      return false;
    }
  }
}
