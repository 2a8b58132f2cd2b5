package org.cookbook4j.acceptance;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.cookbook4j.debugging.DoctestSuite;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

class JavadocExamplesTest {
  @TestFactory
  Stream<DynamicNode> everyExampleDoesWhatItShows() throws IOException {
    return DoctestSuite.of(
        Project.doctest(),
        Project.chapters().stream()
            .map(chapter -> Project.ROOT.resolve(chapter + "/src/main/java"))
            .toArray(Path[]::new));
  }
}
