package org.cookbook4j.common;

import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNoException;

import org.junit.jupiter.api.Test;

class OptionalLibraryTest {
  @Test
  void acceptsALibraryThatIsPresent() {
    var junit = new OptionalLibrary("org.junit.jupiter:junit-jupiter-api:6", Test.class.getName());
    assertThatNoException().isThrownBy(() -> junit.require(getClass(), "Testing"));
  }

  @Test
  void namesTheDependencyToAdd() {
    var absent = new OptionalLibrary("com.example:pdf:1.0", "com.example.Pdf");
    assertThatIllegalStateException()
        .isThrownBy(() -> absent.require(getClass(), "Reading a PDF"))
        .withMessage(
            "Reading a PDF needs an optional library: add the dependency com.example:pdf:1.0");
  }
}
