package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cookbook4j.testing.Capabilities;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.Assumptions;

/** Files and tools that several tests need. */
final class Fixtures {
  private Fixtures() {}

  static byte[] resource(String name) throws IOException {
    try (InputStream in = Fixtures.class.getResourceAsStream("/" + name)) {
      return in.readAllBytes();
    }
  }

  /** Creates files that hold their own names. */
  static Path tree(Path root, String... files) throws IOException {
    for (String name : files) {
      Files.createDirectories(root.resolve(name).getParent());
      Files.writeString(root.resolve(name), name);
    }
    return root;
  }

  static List<String> listing(Path root) throws IOException {
    try (Stream<Path> paths = Files.walk(root)) {
      return paths.skip(1).map(path -> slashed(root.relativize(path))).sorted().toList();
    }
  }

  static String slashed(Path path) {
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }

  static String mode(Path path) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
  }

  static Path chmod(Path path, String mode) throws IOException {
    return Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(mode));
  }

  /** Zips pairs of name and content. */
  static byte[] zip(Charset names, String... pairs) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ZipOutputStream(bytes, names)) {
      for (int i = 0; i < pairs.length; i += 2) {
        out.putNextEntry(new ZipEntry(pairs[i]));
        out.write(pairs[i + 1].getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  /** Runs a tool, or skips the test if it is not installed. */
  static String tool(Path folder, String... command) throws Exception {
    Capabilities.assumeProgram(command[0]);
    var result = ChildJvm.run(new ProcessBuilder(command).directory(folder.toFile()));
    assertThat(result.status()).as(result.err()).isZero();
    return result.out();
  }

  /** Makes a named pipe, or skips the test. The mkfifo of Git for Windows makes a plain file. */
  static Path pipe(Path folder) throws Exception {
    tool(folder, "mkfifo", "pipe");
    Path pipe = folder.resolve("pipe");
    assumeTrue(Files.exists(pipe) && !Files.isRegularFile(pipe), "mkfifo makes no pipe");
    return pipe;
  }

  static ChildJvm child(Class<?> main) {
    return ChildJvm.of(main).withFlags("-Xmx32m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");
  }

  @SuppressWarnings("unchecked") // What was written is read back.
  static <T> T serialized(T value) throws Exception {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  interface Parser {
    void parse(byte[] input) throws IOException;
  }

  /** Feeds a parser damaged copies, lets only IOException through, and returns how many failed. */
  static int countRejected(byte[] valid, int copies, Parser parser) {
    var random = new SplittableRandom(7);
    int rejected = 0;
    for (int i = 0; i < copies; i++) {
      byte[] damaged =
          Arrays.copyOf(valid, i % 8 == 0 ? 1 + random.nextInt(valid.length) : valid.length);
      for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
        damaged[random.nextInt(damaged.length)] =
            (byte) (random.nextBoolean() ? -1 : random.nextInt());
      }
      try {
        parser.parse(damaged);
      } catch (IOException documented) {
        rejected++;
      }
    }
    return rejected;
  }

  /** Makes a file whose name, given as in a URI, need not be valid text, or skips the test. */
  static Path oddFile(Path folder, String name) {
    try {
      Path file = Path.of(URI.create(folder.toUri() + name));
      assumeTrue(file.toUri().toString().endsWith(name), "names are text, not bytes");
      return Files.writeString(file, name);
    } catch (IOException | IllegalArgumentException e) {
      return Assumptions.abort("this file system takes only valid names");
    }
  }

  /** Skips a test that extracts names outside ASCII where the JVM cannot write them. */
  static void assumeUnicodeNames() {
    try {
      Path.of("éÃ©");
    } catch (InvalidPathException e) {
      Assumptions.abort("names are in ASCII");
    }
  }
}
