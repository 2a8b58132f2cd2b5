package org.cookbook4j.decorators.reload;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.cookbook4j.common.Messages;
import org.cookbook4j.decorators.reflect.Catalog;
import org.cookbook4j.decorators.reflect.Member;

/**
 * Loads one version of a reloadable class. It reads all the class files at once, so that a version
 * that is still running never picks up a piece of the next one.
 */
public final class VersionLoader extends ClassLoader {
  private static final String SUFFIX = ".class";

  private final String reloaded;
  private final Class<?> shared;
  private final Map<String, byte[]> classFiles;

  private VersionLoader(Class<?> shared, String reloaded, Map<String, byte[]> classFiles) {
    super(
        shared.getClassLoader() != null
            ? shared.getClassLoader()
            : VersionLoader.class.getClassLoader());
    this.shared = shared;
    this.reloaded = reloaded;
    this.classFiles = classFiles;
  }

  /** Loads a class that implements {@code type} from a folder or a jar. */
  public static <T> Class<? extends T> load(Class<T> type, Path location, String className)
      throws IOException {
    Map<String, byte[]> classFiles = read(location);
    if (!classFiles.containsKey(className)) {
      throw new IllegalArgumentException(
          "there is no class " + Messages.quote(className) + " in " + location);
    }
    try {
      Class<?> loaded =
          Class.forName(className, true, new VersionLoader(type, className, classFiles));
      if (!type.isAssignableFrom(loaded)) {
        throw new IllegalArgumentException(className + " does not implement " + type.getName());
      }
      for (Member member : Catalog.of(loaded).members()) {
        if (member.isAbstract()) {
          throw new IllegalArgumentException(className + " does not implement " + member);
        }
      }
      return loaded.asSubclass(type);
    } catch (ClassNotFoundException | LinkageError e) {
      throw new IllegalArgumentException(
          "cannot load " + className + " from " + location + ": " + e, e);
    }
  }

  private static Map<String, byte[]> read(Path location) throws IOException {
    if (!Files.isRegularFile(location)) {
      return readFolder(location.toRealPath());
    }
    try (FileSystem jar = FileSystems.newFileSystem(location)) {
      return readFolder(jar.getPath("/"));
    } catch (ProviderNotFoundException e) {
      throw new IOException(location + " is neither a folder nor a jar", e);
    }
  }

  private static Map<String, byte[]> readFolder(Path root) throws IOException {
    Map<String, byte[]> classFiles = new HashMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file :
          files
              .filter(each -> each.toString().endsWith(SUFFIX) && Files.isRegularFile(each))
              .toList()) {
        String name =
            root.relativize(file).toString().replace(root.getFileSystem().getSeparator(), ".");
        classFiles.put(
            name.substring(0, name.length() - SUFFIX.length()), Files.readAllBytes(file));
      }
    }
    return classFiles;
  }

  /** The reloaded class comes from the location even if the class path has an older copy. */
  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    boolean ours = name.equals(reloaded) || name.startsWith(reloaded + "$");
    if (!ours || name.equals(shared.getName())) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : findClass(name);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] bytes = classFiles.get(name);
    if (bytes == null) {
      throw new ClassNotFoundException(name);
    }
    return defineClass(name, bytes, 0, bytes.length);
  }
}
