package org.cookbook4j.files.tree;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.cookbook4j.files.io.Io;

/** Lists the resources in the folders and jars of a class path. */
public final class ClassPathResources {
  private ClassPathResources() {}

  /** Returns the resources whose names pass a test, in class-path order. */
  public static List<URI> find(List<Path> entries, Predicate<String> wanted) throws IOException {
    List<URI> found = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    Deque<Path> pending = new ArrayDeque<>(entries);
    while (!pending.isEmpty()) {
      Path entry = pending.pop();
      if (!Files.exists(entry) || !seen.add(entry.toRealPath())) {
        continue;
      }
      if (Files.isDirectory(entry)) {
        found.addAll(inFolder(entry, wanted));
        continue;
      }
      try (JarFile jar = new JarFile(entry.toFile())) {
        for (String name : names(jar, wanted)) {
          found.add(
              URI.create(
                  "jar:"
                      + entry.toUri()
                      + "!"
                      + new URI(null, null, "/" + name, null).toASCIIString()));
        }
        List<Path> linked = manifestClassPath(jar, entry);
        for (int i = linked.size() - 1; i >= 0; i--) {
          pending.push(linked.get(i));
        }
      } catch (IOException | URISyntaxException | IllegalArgumentException e) {
        throw Io.naming(entry.toString(), e);
      }
    }
    return List.copyOf(found);
  }

  private static List<URI> inFolder(Path folder, Predicate<String> wanted) throws IOException {
    String separator = folder.getFileSystem().getSeparator();
    TreeWalk.Rules rules =
        new TreeWalk.Rules(
            Integer.MAX_VALUE, false, true, pruned -> false, any -> true, (path, failure) -> {});
    try (Stream<Path> files = TreeWalk.of(folder, rules)) {
      return files
          .filter(file -> wanted.test(folder.relativize(file).toString().replace(separator, "/")))
          .map(Path::toUri)
          .toList();
    }
  }

  private static List<String> names(JarFile jar, Predicate<String> wanted) {
    return jar.stream()
        .filter(entry -> !entry.isDirectory())
        .map(JarEntry::getName)
        .filter(wanted)
        .sorted()
        .toList();
  }

  private static List<Path> manifestClassPath(JarFile jar, Path file) throws IOException {
    Manifest manifest = jar.getManifest();
    String value =
        manifest == null ? null : manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
    return Stream.of(requireNonNullElse(value, "").split(" ", -1))
        .filter(link -> !link.isEmpty())
        .map(link -> file.toUri().resolve(link))
        .filter(uri -> "file".equals(uri.getScheme()))
        .map(Path::of)
        .toList();
  }
}
