package org.cookbook4j.cli.recipes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.cookbook4j.files.Glob;
import org.cookbook4j.files.SearchPath;

/** The pages that were packaged with this command. */
public final class Manual {
  private Manual() {}

  /** Returns the recipes of all chapters. */
  public static List<Recipe> recipes() throws IOException {
    List<Recipe> recipes = new ArrayList<>();
    for (URI page : pages("recipes/*/README.md")) {
      String chapter = page.toString().replaceFirst(".*/([^/]+)/README.md", "$1");
      recipes.addAll(Recipe.parse(chapter, read(page)));
    }
    return recipes;
  }

  /** Returns the jobs that are better left to another library. */
  static List<OtherJob> otherJobs() throws IOException {
    try (InputStream in =
        Manual.class.getResourceAsStream("/recipes/docs/from-java-libraries.md")) {
      return OtherJob.parse(new String(requireNonNull(in).readAllBytes(), UTF_8));
    }
  }

  private static List<URI> pages(String glob) throws IOException {
    return SearchPath.classPath().findResources(Glob.of(glob)).stream().sorted().toList();
  }

  private static String read(URI page) throws IOException {
    try (InputStream in = SearchPath.openResource(page)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
