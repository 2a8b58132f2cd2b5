package org.cookbook4j.debugging.fragment;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.cookbook4j.debugging.launch.Jvms;

/** Finds the top-level types of a simple name, on the class path and in the JDK. */
final class TypeIndex {
  /** How likely it is that a document means this type, and not one that its author invented. */
  enum Distance {
    /** On the class path, or in the part of the JDK that every program uses. */
    NEAR,
    /** Elsewhere in the JDK, or in this library, which is there only to do the checking. */
    FAR
  }

  private static final Pattern EVERYDAY_JDK =
      Pattern.compile(
          "java\\.(io|lang|math|net|nio|text|time|util)(\\.(?!spi|constant|module|classfile|foreign|prefs)\\w+)*");

  private static final Pattern NOT_FOR_USERS = Pattern.compile("\\b(internal|impl|shaded)\\.");
  private static final Pattern CHAPTER = Pattern.compile("org\\.cookbook4j\\.\\w+\\.\\w+");
  private static final Set<JavaFileObject.Kind> CLASSES = Set.of(JavaFileObject.Kind.CLASS);
  private static final JavaFileManager.Location ONE_ENTRY =
      StandardLocation.locationFor("ONE_ENTRY");

  private final Map<String, SortedMap<String, Distance>> bySimpleName = new HashMap<>();

  TypeIndex(StandardJavaFileManager files) throws IOException {
    for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
      for (ModuleDescriptor.Exports exported : module.descriptor().exports()) {
        if (!exported.isQualified()) {
          addJdkPackage(files, exported.source());
        }
      }
    }
    for (Path entry : files.getLocationAsPaths(StandardLocation.CLASS_PATH)) {
      if (Files.exists(entry)) {
        addEntry(files, entry);
      }
    }
  }

  /** The jar of this library may also hold the many that the {@code cookbook} command needs. */
  private void addEntry(StandardJavaFileManager files, Path entry) throws IOException {
    boolean isThisLibrary = Files.isSameFile(entry, Jvms.location(TypeIndex.class));
    files.setLocationFromPaths(ONE_ENTRY, List.of(entry));
    for (JavaFileObject file : files.list(ONE_ENTRY, "", CLASSES, true)) {
      String name = files.inferBinaryName(ONE_ENTRY, file);
      if (!isThisLibrary || CHAPTER.matcher(name).matches()) {
        add(name, isThisLibrary ? Distance.FAR : Distance.NEAR);
      }
    }
  }

  private void addJdkPackage(JavaFileManager files, String name) throws IOException {
    Distance distance = EVERYDAY_JDK.matcher(name).matches() ? Distance.NEAR : Distance.FAR;
    StandardLocation jdk = StandardLocation.PLATFORM_CLASS_PATH;
    for (JavaFileObject file : files.list(jdk, name, CLASSES, false)) {
      add(files.inferBinaryName(jdk, file), distance);
    }
  }

  /** Adds a type, unless it is nested or its package says that it is not for users. */
  void add(String name, Distance distance) {
    if (!name.contains("$") && !NOT_FOR_USERS.matcher(name).find()) {
      bySimpleName.computeIfAbsent(simpleName(name), first -> new TreeMap<>()).put(name, distance);
    }
  }

  /** Returns the full names, in alphabetical order. */
  List<String> named(String simpleName, Distance distance) {
    return bySimpleName.getOrDefault(simpleName, new TreeMap<>()).entrySet().stream()
        .filter(type -> type.getValue() == distance)
        .map(Map.Entry::getKey)
        .toList();
  }

  static String simpleName(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
