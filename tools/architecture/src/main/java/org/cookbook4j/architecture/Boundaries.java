package org.cookbook4j.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What the classes of a chapter may not do. */
final class Boundaries {
  static final String ROOT = "org.cookbook4j.";

  /** The recipes whose job is the process's own output or exit status. */
  private static final Set<String> CONSOLE_RECIPES =
      Set.of("text.Terminal", "debugging.Trace", "debugging.FolderMain");

  private static final Set<String> CONSOLE_MEMBERS =
      Set.of(
          "java.lang.System.out",
          "java.lang.System.err",
          "java.lang.System.exit",
          "java.lang.Runtime.exit",
          "java.lang.Runtime.halt");

  private Boundaries() {}

  static List<ArchRule> rules() {
    return Stream.of(
            shareOnlyThroughCommon(),
            commonNeedsOnlyTheJdk(),
            noPackageCycles(),
            ChapterLayout.enginesNeverCallTools(),
            ChapterLayout.exportedPackageReadsAsTheApi(),
            ChapterLayout.packagesSayTheirJob(),
            leaveTheConsoleAlone())
        .map(rule -> rule.allowEmptyShould(true))
        .toList();
  }

  private static ArchRule shareOnlyThroughCommon() {
    return classes()
        .should(
            new ArchCondition<JavaClass>("share code only through common") {
              @Override
              public void check(JavaClass origin, ConditionEvents events) {
                Set<String> allowed = Set.copyOf(List.of("", "common", chapterOf(origin)));
                for (Dependency edge : origin.getDirectDependenciesFromSelf()) {
                  if (!allowed.contains(chapterOf(edge.getTargetClass()))) {
                    events.add(SimpleConditionEvent.violated(edge, edge.getDescription()));
                  }
                }
              }
            });
  }

  private static ArchRule commonNeedsOnlyTheJdk() {
    return classes()
        .that()
        .resideInAPackage(ROOT + "common..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(ROOT + "common..", "java..", "org.jspecify..")
        .as("common needs only the JDK");
  }

  private static ArchRule noPackageCycles() {
    // The exported package is left out, since its values and its tools lie on both sides of
    // engines.
    return slices()
        .matching(ROOT + "(*).(**)")
        .should()
        .beFreeOfCycles()
        .as("engines form no cycle");
  }

  private static ArchRule leaveTheConsoleAlone() {
    return noClasses()
        .that(
            DescribedPredicate.describe(
                "are no console recipe", (JavaClass type) -> !isConsoleRecipe(type)))
        .should(
            new ArchCondition<JavaClass>("print or exit") {
              @Override
              public void check(JavaClass origin, ConditionEvents events) {
                for (JavaAccess<?> access : origin.getAccessesFromSelf()) {
                  if (CONSOLE_MEMBERS.contains(
                      access.getTargetOwner().getName() + "." + access.getName())) {
                    events.add(SimpleConditionEvent.satisfied(access, access.getDescription()));
                  }
                }
              }
            });
  }

  private static boolean isConsoleRecipe(JavaClass type) {
    String outermost = type.getName().replaceFirst("\\$.*", "");
    return CONSOLE_RECIPES.stream().anyMatch(recipe -> outermost.equals(ROOT + recipe));
  }

  /** Returns the package segment after the root, or "" for a class outside the project. */
  static String chapterOf(JavaClass type) {
    String name = type.getBaseComponentType().getPackageName() + ".";
    return name.startsWith(ROOT) && name.length() > ROOT.length()
        ? name.substring(ROOT.length(), name.indexOf('.', ROOT.length()))
        : "";
  }
}
