package org.cookbook4j.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.cookbook4j.debugging.Doctest;
import org.cookbook4j.debugging.DoctestSuite;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

class ChapterExamplesTest {
  @TestFactory
  Stream<DynamicNode> everyExampleDoesWhatItShows() throws IOException {
    // Examples leave temporary files behind, so they get a folder that a clean removes.
    Path scratch = Files.createDirectories(Path.of("target/examples")).toAbsolutePath();
    return DoctestSuite.of(
        Doctest.standard().compilingJavaBlocks().withJvmOptions("-Djava.io.tmpdir=" + scratch),
        Path.of("README.md"),
        Path.of("src/main/java"));
  }
}
