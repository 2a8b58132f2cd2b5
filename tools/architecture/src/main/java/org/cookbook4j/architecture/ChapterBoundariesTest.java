package org.cookbook4j.architecture;

import static java.util.Objects.requireNonNull;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Surefire finds this test in every library module, and points it at that module's classes. */
class ChapterBoundariesTest {
  @TestFactory
  Stream<DynamicTest> keepsItsBoundaries() {
    String folder = requireNonNull(System.getProperty("cookbook.classes"), "cookbook.classes");
    JavaClasses classes = new ClassFileImporter().importPath(Path.of(folder));
    return Boundaries.rules().stream()
        .map(rule -> DynamicTest.dynamicTest(rule.getDescription(), () -> rule.check(classes)));
  }
}
