package org.cookbook4j.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.cookbook4j.debugging.Frozen;
import org.cookbook4j.oop.NullObject;
import org.cookbook4j.oop.Snapshot;
import org.cookbook4j.shortcuts.BraceFormat;
import org.cookbook4j.shortcuts.Copier;
import org.cookbook4j.shortcuts.Copies;
import org.cookbook4j.shortcuts.ListMultiMap;
import org.cookbook4j.shortcuts.Pretty;
import org.cookbook4j.shortcuts.TypeDispatcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An application that is dropped, as on a redeploy, takes its copy of the chapters with it. */
class RedeployTest {
  /** Runs in the loader that is dropped. */
  public static class Application implements Consumer<String> {
    record Order(List<String> items) {}

    @Override
    public void accept(String recipe) {
      Object value =
          new Object[] {
            new Order(new ArrayList<>(List.of("a"))),
            Collections.unmodifiableMap(new TreeMap<>(Map.of(1, new int[1]))),
            Optional.of(new AtomicReference<>(new StringBuilder()))
          };
      switch (recipe) {
        case "pretty" -> Pretty.standard().format(value);
        case "deep" -> Copies.deep(value);
        case "shallow" -> Copies.shallow(ListMultiMap.create());
        case "hook" -> Copier.standard().withHook(TreeMap.class, map -> map).deep(value);
        case "snapshot" -> Snapshot.of(value).changes();
        case "null object" -> NullObject.of(Runnable.class).run();
        case "dispatch" -> TypeDispatcher.create().withHandler(Object.class, any -> 1).apply("a");
        case "format" -> BraceFormat.of("{items}").format(new Order(List.of()));
        default -> Frozen.in(Path.of(recipe)).recordingMissing().check("f", 0, unused -> value);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pretty",
        "deep",
        "shallow",
        "hook",
        "snapshot",
        "null object",
        "dispatch",
        "format"
      })
  void theLoaderIsFreed(String recipe) throws Exception {
    WeakReference<ClassLoader> loader = useAndDrop(recipe);
    // The JDK's method handles remember the latest record whose hash or text was asked for.
    useAndDrop(recipe);
    for (int round = 0; round < 10 && loader.get() != null; round++) {
      System.gc();
    }
    assertThat(loader.get()).isNull();
  }

  @Test
  void theLoaderIsFreedAfterFreezing(@TempDir Path folder) throws Exception {
    theLoaderIsFreed(folder.resolve("records.txt").toString());
  }

  @SuppressWarnings("unchecked")
  private static WeakReference<ClassLoader> useAndDrop(String recipe) throws Exception {
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    try (var loader =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Class<?> application = loader.loadClass(Application.class.getName());
      ((Consumer<String>) application.getConstructor().newInstance()).accept(recipe);
      return new WeakReference<>(loader);
    }
  }
}
