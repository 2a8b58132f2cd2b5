package org.cookbook4j.architecture;

import static com.tngtech.archunit.lang.SimpleConditionEvent.violated;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.cookbook4j.architecture.Boundaries.ROOT;
import static org.cookbook4j.architecture.Boundaries.chapterOf;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.ConditionEvents;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** How a chapter looks inside: tools in the exported package, and engines in packages below it. */
final class ChapterLayout {
  private static final int MOST_HIDDEN_FILES = 5;

  private ChapterLayout() {}

  static ArchRule enginesNeverCallTools() {
    return rule(
        "engines never call back into a tool",
        ChapterLayout::isEngine,
        (engine, events) -> {
          for (Dependency edge : engine.getDirectDependenciesFromSelf()) {
            if (isTool(edge.getTargetClass().getBaseComponentType())) {
              events.add(violated(edge, edge.getDescription()));
            }
          }
        });
  }

  static ArchRule exportedPackageReadsAsTheApi() {
    return rule(
        "an exported package has at most " + MOST_HIDDEN_FILES + " hidden files",
        type -> isInExportedPackage(type) && isHiddenFile(type),
        (type, events) -> {
          List<JavaClass> hidden =
              type.getPackage().getClasses().stream().filter(ChapterLayout::isHiddenFile).toList();
          if (hidden.size() > MOST_HIDDEN_FILES) {
            events.add(violated(type, type.getName() + " is one of " + hidden.size()));
          }
        });
  }

  static ArchRule packagesSayTheirJob() {
    return rule(
        "every engine's package has a package-info",
        ChapterLayout::isEngine,
        (engine, events) -> {
          if (engine.getPackage().tryGetPackageInfo().isEmpty()) {
            events.add(violated(engine, "no package-info beside " + engine.getName()));
          }
        });
  }

  private static ArchRule rule(
      String text, Predicate<JavaClass> applies, BiConsumer<JavaClass, ConditionEvents> check) {
    return classes()
        .that(DescribedPredicate.describe("are concerned", applies))
        .should(
            new ArchCondition<JavaClass>(text) {
              @Override
              public void check(JavaClass type, ConditionEvents events) {
                check.accept(type, events);
              }
            })
        .as(text);
  }

  private static boolean isInChapter(JavaClass type) {
    return !Set.of("", "common").contains(chapterOf(type));
  }

  private static boolean isInExportedPackage(JavaClass type) {
    return isInChapter(type) && type.getPackageName().equals(ROOT + chapterOf(type));
  }

  private static boolean isEngine(JavaClass type) {
    return isInChapter(type) && !isInExportedPackage(type);
  }

  private static boolean isHiddenFile(JavaClass type) {
    return type.isTopLevelClass()
        && !type.getModifiers().contains(JavaModifier.PUBLIC)
        && !type.getSimpleName().equals("package-info");
  }

  /** Annotations count as interfaces. */
  private static boolean isTool(JavaClass type) {
    return isInExportedPackage(type)
        && !type.isRecord()
        && !type.isEnum()
        && !type.isInterface()
        && !type.isAssignableTo(Throwable.class);
  }
}
