package org.cookbook4j.files;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cookbook4j.files.io.FileNames;
import org.cookbook4j.files.tree.ClassPathResources;
import org.jspecify.annotations.Nullable;

/**
 * Places to look for a file, in order, such as {@code PATH} or a class path.
 *
 * <pre>{@code
 * jshell> Path home = Path.of(System.getProperty("java.home"))
 * jshell> SearchPath.of(home.resolve("bin"), home).find("release").map(home::relativize)
 * Optional[release]
 * }</pre>
 *
 * <p>Entries that are missing or unreadable are passed over, and so is an entry that names the same
 * place as an earlier one. Nothing is cached. A search path is immutable, thread-safe and
 * serializable.
 */
@DefaultSerializer(JavaSerializer.class)
public final class SearchPath implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final Pattern ENTRY =
      Pattern.compile("\"([^\"]*)\"(?![^%1$s])|[^%1$s]+".formatted(File.pathSeparator));

  private final transient List<Path> entries;

  private SearchPath(List<Path> entries) {
    this.entries = entries;
  }

  /** Returns a search path of these entries. */
  public static SearchPath of(Path... entries) {
    return of(List.of(requireNonNull(entries, "entries")));
  }

  /** Returns a search path of these entries. */
  public static SearchPath of(Collection<Path> entries) {
    return new SearchPath(List.copyOf(requireNonNull(entries, "entries")));
  }

  /**
   * Splits a text at the system's path separator. An empty entry is dropped, though a shell would
   * take it for the working folder, and so is one that is no valid path. An entry in double quotes
   * may hold the separator.
   */
  public static SearchPath parse(String text) {
    List<Path> entries = new ArrayList<>();
    for (Matcher entry = ENTRY.matcher(requireNonNull(text, "text")); entry.find(); ) {
      String name = requireNonNullElse(entry.group(1), entry.group());
      try {
        if (!name.isEmpty()) {
          entries.add(Path.of(name));
        }
      } catch (InvalidPathException ignored) {
        // Installers leave stray quotes and spaces in the PATH of Windows. No file is there.
      }
    }
    return of(entries);
  }

  /**
   * Returns the search path in an environment variable, such as {@code PATH}. It has no entries if
   * the variable is not set.
   */
  public static SearchPath ofVariable(String name) {
    return parse(requireNonNullElse(System.getenv(requireNonNull(name, "name")), ""));
  }

  /** Returns the class path that this JVM started with. */
  public static SearchPath classPath() {
    return parse(System.getProperty("java.class.path", ""));
  }

  /** Returns the entries as they were given. */
  public List<Path> entries() {
    return entries;
  }

  /** Returns the first regular file with this relative name. */
  public Optional<Path> find(String name) {
    return candidates(List.of(requireNonNull(name, "name"))).findFirst();
  }

  /** Returns the first executable with this name; on Windows, also with each {@code PATHEXT}. */
  public Optional<Path> findExecutable(String name) {
    requireNonNull(name, "name");
    List<String> names = List.of(name);
    if (File.separatorChar == '\\') {
      List<String> suffixes =
          List.of(
              requireNonNullElse(System.getenv("PATHEXT"), ".COM;.EXE;.BAT;.CMD").split(";", -1));
      String upperCase = name.toUpperCase(Locale.ROOT);
      if (suffixes.stream().noneMatch(suffix -> !suffix.isEmpty() && upperCase.endsWith(suffix))) {
        names = suffixes.stream().map(name::concat).toList();
      }
    }
    return candidates(names).filter(Files::isExecutable).findFirst();
  }

  /**
   * Returns the regular files that match, in path order, then by name. A glob from {@link Glob#of}
   * looks only directly in each entry, and one from {@link Glob#forPaths} also in its subfolders.
   */
  public List<Path> findAll(Glob glob) {
    FileWalker walker =
        FileWalker.standard()
            .matching(glob)
            .withMaxDepth(glob.isForPaths() ? Integer.MAX_VALUE : 1);
    List<Path> found = new ArrayList<>();
    for (Path folder : existing(entries)) {
      try (Stream<Path> files = walker.walk(folder)) {
        files.filter(Files::isRegularFile).forEach(found::add);
      } catch (IOException ignored) {
        // As in a shell, an entry that cannot be listed holds nothing.
      }
    }
    return List.copyOf(found);
  }

  /**
   * Returns every resource whose full name, such as {@code META-INF/*.properties}, matches: in
   * folders, in jars, and in the jars that their manifests name. The order is the class loader's.
   * Read them with {@link #openResource}.
   *
   * @throws IOException if a jar is damaged
   */
  public List<URI> findResources(Glob glob) throws IOException {
    return ClassPathResources.find(entries, requireNonNull(glob, "glob")::matches);
  }

  /**
   * Opens a resource that {@link #findResources} found. Closing the stream closes its jar too.
   * After {@link URL#openStream} the JDK keeps the jar open for good, so that Windows cannot delete
   * or replace it, and other systems go on reading the old one.
   *
   * @throws IllegalArgumentException if the URI names neither a file nor an entry of a jar file
   * @since 0.3.0
   */
  public static InputStream openResource(URI resource) throws IOException {
    String text = requireNonNull(resource, "resource").toString();
    if (text.startsWith("jar:file:")) {
      URLConnection entry = resource.toURL().openConnection();
      entry.setUseCaches(false);
      return entry.getInputStream();
    }
    try {
      return Files.newInputStream(Path.of(resource));
    } catch (FileSystemNotFoundException e) {
      throw new IllegalArgumentException("not a file or an entry of a jar file: " + resource, e);
    }
  }

  /** Returns a loader for these folders and jars, on top of the system class loader. Close it. */
  public URLClassLoader newClassLoader() throws IOException {
    return newClassLoader(ClassLoader.getSystemClassLoader());
  }

  /** Returns a loader for these folders and jars that asks {@code parent} first. Close it. */
  public URLClassLoader newClassLoader(ClassLoader parent) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : existing(entries)) {
      urls.add(entry.toRealPath().toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), requireNonNull(parent, "parent"));
  }

  private Stream<Path> candidates(List<String> names) {
    return entries.stream()
        .flatMap(entry -> names.stream().map(entry::resolve))
        .filter(Files::isRegularFile);
  }

  private static List<Path> existing(List<Path> entries) {
    Map<Path, Path> byRealPath = new LinkedHashMap<>();
    for (Path entry : entries) {
      try {
        byRealPath.putIfAbsent(entry.toRealPath(), entry);
      } catch (IOException ignored) {
        // Missing entries are usual on a search path.
      }
    }
    return List.copyOf(byRealPath.values());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SearchPath path && entries.equals(path.entries);
  }

  @Override
  public int hashCode() {
    return entries.hashCode();
  }

  @Override
  public String toString() {
    return entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  /** A path travels as its text, so that it stays relative, unless only a URI can name it. */
  private Object writeReplace() {
    List<Serializable> names = new ArrayList<>();
    for (Path entry : entries) {
      boolean isPlain =
          entry.getFileSystem().equals(FileSystems.getDefault()) && FileNames.isText(entry);
      names.add(isPlain ? entry.toString() : entry.toUri());
    }
    return new SerialForm(List.copyOf(names));
  }

  private record SerialForm(List<Serializable> names) implements Serializable {
    private Object readResolve() {
      return of(
          names.stream()
              .map(name -> name instanceof URI uri ? Path.of(uri) : Path.of(name.toString()))
              .toList());
    }
  }
}
