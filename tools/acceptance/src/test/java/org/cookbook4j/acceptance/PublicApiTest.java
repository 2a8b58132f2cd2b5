package org.cookbook4j.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.module.ModuleFinder;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The chapters as one library, which a user may import all at once. */
class PublicApiTest {
  private static final Pattern OUR_CLASS = Pattern.compile("org\\.cookbook4j\\.[\\w.$]+");

  @Test
  void eachChapterExportsOnePackageAndHasSourcesAndJavadoc() {
    for (String chapter : Project.chapters()) {
      var module = ModuleFinder.of(Project.jar(chapter)).findAll().iterator().next().descriptor();
      assertThat(module.exports())
          .extracting(export -> export.source())
          .containsExactly(module.name());
      if (Boolean.getBoolean("maven.javadoc.skip")) {
        continue;
      }
      assertThat(
              Stream.of("-sources.jar", "-javadoc.jar")
                  .map(
                      suffix ->
                          Path.of(Project.jar(chapter).toString().replaceFirst("\\.jar$", suffix))))
          .allMatch(Files::exists);
    }
  }

  @Test
  void noNameClashesWithAnotherChaptersOrTheJdks() throws Exception {
    List<String> names =
        Project.exported().stream()
            .filter(type -> type.getEnclosingClass() == null)
            .map(Class::getSimpleName)
            .toList();
    assertThat(names).hasSizeGreaterThan(100).doesNotHaveDuplicates();
    for (Module module :
        List.of(
            Object.class.getModule(),
            java.sql.Date.class.getModule(),
            java.util.prefs.Preferences.class.getModule())) {
      for (String jdkPackage : module.getPackages().stream().filter(module::isExported).toList()) {
        assertThat(names)
            .filteredOn(name -> isPublic(Class.forName(module, jdkPackage + "." + name)))
            .as(jdkPackage)
            .isEmpty();
      }
    }
  }

  private static boolean isPublic(Class<?> type) {
    return type != null && Modifier.isPublic(type.getModifiers());
  }

  @Test
  void signaturesShowOnlyExportedClasses() throws Exception {
    List<Class<?>> exported = Project.exported();
    Set<String> names = exported.stream().map(Class::getName).collect(Collectors.toSet());
    List<String> leaks =
        exported.stream()
            .flatMap(
                type ->
                    Stream.<Member[]>of(
                            type.getDeclaredMethods(),
                            type.getDeclaredConstructors(),
                            type.getDeclaredFields())
                        .flatMap(Stream::of))
            .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
            .map(
                member ->
                    member instanceof Executable call
                        ? call.toGenericString().replaceFirst("\\.[a-z]\\w*\\(", "(")
                        : ((Field) member).getGenericType().getTypeName())
            .filter(
                signature ->
                    OUR_CLASS
                        .matcher(signature)
                        .results()
                        .anyMatch(name -> !names.contains(name.group().replaceFirst("\\.+$", ""))))
            .toList();
    assertThat(leaks).isEmpty();
  }
}
