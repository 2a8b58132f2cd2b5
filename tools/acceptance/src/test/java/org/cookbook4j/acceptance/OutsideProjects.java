package org.cookbook4j.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cookbook4j.text.Template;

/** Maven projects outside the checkout, which find the chapters in a repository of their own. */
record OutsideProjects(Path folder) {
  static final Path RESOURCES = Path.of("src/test/resources");

  /** Publishes the chapters, and writes a parent for these modules. */
  static OutsideProjects in(Path folder, List<String> modules) throws IOException {
    OutsideProjects projects = new OutsideProjects(folder);
    projects.publish("parent", Project.ROOT.resolve("pom.xml"), "pom");
    projects.publish("bom", Project.ROOT.resolve("tools/bom/pom.xml"), "pom");
    for (String library :
        Stream.concat(Stream.of("common"), Project.chapters().stream()).toList()) {
      projects.publish(library, Project.ROOT.resolve(library + "/pom.xml"), "pom");
      projects.publish(library, Project.jar(library), "jar");
    }
    String listed =
        modules.stream().map("<module>%s</module>"::formatted).collect(Collectors.joining());
    projects.fill(
        "consumers/parent-pom.xml",
        "pom.xml",
        Map.of(
            "modules",
            listed,
            "version",
            Project.VERSION,
            "downloaded",
            Project.DOWNLOADED.toUri()));
    return projects;
  }

  /**
   * Makes one module, which depends on every chapter and on these {@code group:artifact:version}.
   */
  static OutsideProjects withEveryChapter(Path folder, String module, List<String> libraries)
      throws IOException {
    String dependencies =
        Stream.concat(
                libraries.stream(),
                Project.chapters().stream()
                    .map(chapter -> "org.cookbook4j:cookbook-" + chapter + ":" + Project.VERSION))
            .map(
                library ->
                    "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version></dependency>"
                        .formatted((Object[]) library.split(":")))
            .collect(Collectors.joining("\n"));
    OutsideProjects projects = in(folder, List.of(module));
    projects.fill(
        "production/application-pom.xml",
        module + "/pom.xml",
        Map.of("name", module, "dependencies", dependencies));
    return projects;
  }

  void fill(String template, String target, Map<String, ?> values) throws IOException {
    Project.write(
        folder.resolve(target),
        Template.strict(Files.readString(RESOURCES.resolve(template))).render(values));
  }

  void compile() throws Exception {
    var result =
        Project.maven(
            folder,
            "-Dmaven.repo.local=" + folder.resolve("repository"),
            "-Dmdep.outputFile=libraries",
            plugin("compiler") + ":compile",
            plugin("dependency") + ":build-classpath");
    assertThat(result.status()).as(result.out()).isZero();
  }

  /** Returns the class path that Maven chose for a compiled module. */
  String libraries(String module) throws IOException {
    return Files.readString(folder.resolve(module + "/libraries"));
  }

  /** Names the version that the main build uses, and so has downloaded. */
  private static String plugin(String name) throws IOException {
    Matcher version =
        Pattern.compile("maven-" + name + "-plugin</artifactId>\\s*<version>(.*?)<")
            .matcher(Files.readString(Project.ROOT.resolve("pom.xml")));
    return "org.apache.maven.plugins:maven-"
        + name
        + "-plugin:"
        + version.results().findFirst().orElseThrow().group(1);
  }

  private void publish(String name, Path file, String extension) throws IOException {
    Project.copy(
        file,
        folder.resolve(
            "repository/org/cookbook4j/cookbook-%1$s/%2$s/cookbook-%1$s-%2$s.%3$s"
                .formatted(name, Project.VERSION, extension)));
  }
}
