package org.cookbook4j.acceptance;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.cookbook4j.debugging.Doctest;
import org.cookbook4j.files.SearchPath;
import org.cookbook4j.testing.ChildJvm;

/** The checkout under test, which the build has just packaged. */
final class Project {
  static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
  static final String VERSION = System.getProperty("cookbook.version");
  static final Path DOWNLOADED = Path.of(System.getProperty("maven.repository"));

  private Project() {}

  /**
   * Every top-level module but common is a chapter, so a new one is tested without being listed.
   */
  static List<String> chapters() {
    return Stream.of(ROOT.toFile().list())
        .filter(name -> Files.exists(ROOT.resolve(name + "/pom.xml")) && !name.equals("common"))
        .sorted()
        .toList();
  }

  static Path jar(String folder) {
    return ROOT.resolve(folder + "/target/cookbook-" + folder + "-" + VERSION + ".jar");
  }

  static String moduleName(String chapter) {
    return ModuleFinder.of(jar(chapter)).findAll().iterator().next().descriptor().name();
  }

  /** Returns the public classes of the chapters' exported packages. */
  static List<Class<?>> exported() throws Exception {
    List<Class<?>> classes = new ArrayList<>();
    for (String chapter : chapters()) {
      String pattern = moduleName(chapter).replace('.', '/') + "/[\\w$]+\\.class";
      try (JarFile jar = new JarFile(jar(chapter).toFile())) {
        for (String entry :
            jar.stream().map(Object::toString).filter(name -> name.matches(pattern)).toList()) {
          classes.add(
              Class.forName(
                  entry.replace(".class", "").replace('/', '.'),
                  false,
                  Project.class.getClassLoader()));
        }
      }
    }
    classes.removeIf(
        type ->
            Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getEnclosingClass)
                .anyMatch(outer -> !Modifier.isPublic(outer.getModifiers())));
    return classes;
  }

  /** Examples leave temporary files behind, so they get a folder that a clean removes. */
  static Doctest doctest() throws IOException {
    Path scratch = Files.createDirectories(Path.of("target/examples")).toAbsolutePath();
    return Doctest.standard()
        .compilingJavaBlocks()
        .withJvmOptions("-Djava.io.tmpdir=" + scratch, "-Duser.dir=" + ROOT);
  }

  static ChildJvm.Result maven(Path folder, String... arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                SearchPath.of(Path.of(System.getProperty("maven.home"), "bin"))
                    .findExecutable("mvn")
                    .orElseThrow()
                    .toString(),
                "--batch-mode",
                "--quiet"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1", String::concat);
    return ChildJvm.run(builder);
  }

  static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  static void copy(Path from, Path to) throws IOException {
    Files.createDirectories(to.getParent());
    Files.copy(from, to, StandardCopyOption.COPY_ATTRIBUTES);
  }
}
