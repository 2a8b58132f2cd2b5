package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.cookbook4j.testing.Capabilities;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TarTest {
  private static final String LONG_NAME = "deep/" + "n".repeat(150);
  @TempDir Path dir;

  private Path sampleTree() throws IOException {
    Capabilities.assumePosixModes();
    Capabilities.assumeSymbolicLinks();
    Path tree = Fixtures.tree(dir.resolve("tree"), "run.sh", LONG_NAME);
    Fixtures.chmod(tree.resolve("run.sh"), "rwxr-x---");
    Files.setLastModifiedTime(tree.resolve("run.sh"), FileTime.fromMillis(86_400_000));
    Fixtures.chmod(Files.createDirectory(tree.resolve("empty")), "rwx------");
    Files.createSymbolicLink(tree.resolve("deep/up"), Path.of(".."));
    Files.createSymbolicLink(tree.resolve("far"), Path.of(LONG_NAME));
    return tree;
  }

  private void assertCopied(Path copy) throws IOException {
    assertThat(Fixtures.listing(copy)).isEqualTo(Fixtures.listing(dir.resolve("tree")));
    assertThat(copy.resolve("far")).isSymbolicLink().hasContent(LONG_NAME);
    assertThat(Files.readSymbolicLink(copy.resolve("deep/up"))).hasToString("..");
    assertThat(Fixtures.mode(copy.resolve("run.sh"))).isEqualTo("rwxr-x---");
    assertThat(Fixtures.mode(copy.resolve("empty"))).isEqualTo("rwx------");
    assertThat(Files.getLastModifiedTime(copy.resolve("run.sh")).toMillis()).isEqualTo(86_400_000);
  }

  /** Each entry is a file's name, "name -> symbolic link" or "name => hard link". */
  private static InputStream tar(String... entries) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new TarArchiveOutputStream(bytes)) {
      out.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      for (String text : entries) {
        String[] parts = text.split(" [-=]> ");
        byte kind =
            parts.length == 1
                ? TarConstants.LF_NORMAL
                : text.contains("=>") ? TarConstants.LF_LINK : TarConstants.LF_SYMLINK;
        var entry = new TarArchiveEntry(parts[0], kind, true);
        entry.setLinkName(parts.length == 1 ? "" : parts[1]);
        out.putArchiveEntry(entry);
        out.closeArchiveEntry();
      }
    }
    return new ByteArrayInputStream(bytes.toByteArray());
  }

  @ParameterizedTest
  @CsvSource({"tar,tar,gnu", "tgz,gzip,pax", "tar.bz2,bzip2,gnu", "tar.xz,xz,pax"})
  void worksBothWaysWithGnuTar(String suffix, String tool, String format) throws Exception {
    Capabilities.assumeProgram(tool);
    assumeTrue(Fixtures.tool(dir, "tar", "--version").contains("GNU"));
    assertThat(Tar.create(sampleTree(), dir.resolve("ours." + suffix))).isEqualTo(7);
    Fixtures.tool(Files.createDirectory(dir.resolve("gnu")), "tar", "xpf", "../ours." + suffix);
    assertCopied(dir.resolve("gnu/tree"));
    Files.createLink(dir.resolve("tree/same"), dir.resolve("tree/run.sh"));
    Fixtures.tool(
        dir,
        "tar",
        "caf",
        "theirs." + suffix,
        "--format=" + format,
        "--group=3000000",
        "-C",
        "tree",
        ".");
    Tar.extract(dir.resolve("theirs." + suffix), dir.resolve("ours"));
    assertCopied(dir.resolve("ours"));
  }

  @Test
  void storesNonAsciiNames() throws Exception {
    try (FileSystem memory = Jimfs.newFileSystem(Configuration.unix())) {
      var bytes = new ByteArrayOutputStream();
      Tar.create(Fixtures.tree(memory.getPath("/menü"), "豆腐.txt"), bytes, Compression.NONE);
      Tar.extract(
          new ByteArrayInputStream(bytes.toByteArray()),
          memory.getPath("/out"),
          ExtractOptions.standard());
      assertThat(Fixtures.listing(memory.getPath("/out"))).containsExactly("menü", "menü/豆腐.txt");
    }
  }

  @Test
  void storesALargeGroupId() throws Exception {
    try (FileSystem memory =
        Jimfs.newFileSystem(Configuration.unix().toBuilder().setAttributeViews("unix").build())) {
      Tar.create(Fixtures.tree(memory.getPath("/tree"), "a"), dir.resolve("memory.tar"));
      assertThat(Tar.list(dir.resolve("memory.tar"))).hasSize(2);
    }
    Capabilities.assumePosixModes();
    Path tree = Fixtures.tree(dir.resolve("tree"), "a");
    assumeTrue(Files.getAttribute(tree, "unix:uid").equals(0), "only root may set any group");
    Files.setAttribute(tree.resolve("a"), "unix:gid", 3_000_000);
    Tar.create(tree, dir.resolve("a.tar"));
    assertThat(Fixtures.tool(dir, "tar", "tvf", "a.tar", "--numeric-owner")).contains("0/3000000");
  }

  @Test
  void leavesItselfOut() throws IOException {
    Path tree = Fixtures.tree(dir.resolve("tree"), "a", "self.tar");
    Tar.create(tree, tree.resolve("self.tar"));
    assertThat(Tar.list(tree.resolve("self.tar")))
        .extracting(ArchiveEntry::name)
        .containsExactly("tree/", "tree/a");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../out",
        "DIR/out",
        "l -> ..",
        "l -> DIR",
        "d/l -> ../..",
        "l => ../out",
        "l -> d|l/file",
        "d/up -> ..|l -> d/up/..",
        "l -> d/up/..|d/up -> ..",
        "d/up -> ..|top => d/up",
        "l => missing",
        "a|a/b"
      })
  void refusesUnsafeEntries(String entries) throws IOException {
    InputStream in = tar(entries.replace("DIR", dir.toString()).split("\\|"));
    assertThatIOException()
        .isThrownBy(() -> Tar.extract(in, dir.resolve("target"), ExtractOptions.standard()))
        .withMessageContaining("entry");
    assertThat(dir).isEmptyDirectory();
  }

  @Test
  void neverUsesALinkThatWasInTheTarget() throws IOException {
    Capabilities.assumeSymbolicLinks();
    Path outside = Files.createDirectory(dir.resolve("outside"));
    Path target = Files.createDirectory(dir.resolve("target"));
    Files.createSymbolicLink(target.resolve("door"), outside);
    for (String entry : List.of("door/file", "l -> door/file")) {
      assertThatIOException()
          .isThrownBy(
              () -> Tar.extract(tar(entry), target, ExtractOptions.standard().overwriting()));
    }
    assertThat(outside).isEmptyDirectory();
  }

  @ParameterizedTest
  @EnumSource
  void aCutArchiveIsAnError(Compression compression) throws IOException {
    var bytes = new ByteArrayOutputStream();
    Tar.create(Fixtures.tree(dir.resolve("tree"), "a", "b"), bytes, compression);
    int size = bytes.size();
    for (int length :
        compression == Compression.NONE
            ? List.of(0, 512, 700, 1030, 1536)
            : List.of(10, size / 2, size - 3)) {
      Path cut = Files.write(dir.resolve("cut"), Arrays.copyOf(bytes.toByteArray(), length));
      assertThatIOException()
          .isThrownBy(() -> Tar.extract(cut, dir.resolve("out")))
          .withMessageStartingWith(cut + ": ");
      assertThat(dir.resolve("out")).doesNotExist();
    }
  }

  @Test
  void damageFailsOnlyAsDocumented() throws IOException {
    byte[] valid = tar("a", "b -> a", LONG_NAME).readAllBytes();
    assertThat(
            Fixtures.countRejected(valid, 500, bytes -> Tar.list(new ByteArrayInputStream(bytes))))
        .isGreaterThan(200);
  }

  private static byte[] tarOf(Charset names, String... files) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var tar = new TarArchiveOutputStream(bytes, names.name())) {
      for (String name : files) {
        tar.setAddPaxHeadersForNonAsciiNames(name.startsWith("+"));
        tar.putArchiveEntry(new TarArchiveEntry(name));
        tar.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void namesThatAreNotUtf8StayDistinct() throws IOException {
    byte[] latin = tarOf(ISO_8859_1, "thé", "thè", "\u0081", "+Ã©");
    assertThat(Tar.list(new ByteArrayInputStream(latin)))
        .map(ArchiveEntry::name)
        .containsExactly("thé", "thè", "\u0081", "+Ã©");
    Fixtures.assumeUnicodeNames();
    InputStream mixed = new ByteArrayInputStream(tarOf(ISO_8859_1, "é", "Ã©"));
    assertThatIOException()
        .isThrownBy(() -> Tar.extract(mixed, dir.resolve("mixed"), ExtractOptions.standard()))
        .withMessageContaining("different encodings");
  }

  @Test
  void packingRefusesANameThatIsNotTextAndEndsNoArchive() throws IOException {
    Path folder = Files.createDirectory(dir.resolve("odd"));
    Path odd = Fixtures.oddFile(folder, "th%E9");
    Assumptions.assumeFalse(odd.toString().endsWith("é"), "names are in Latin-1");
    var bytes = new ByteArrayOutputStream();
    assertThatIOException()
        .isThrownBy(() -> Tar.create(folder, bytes, Compression.NONE))
        .withMessageContaining("odd/th%E9");
    assertThatIOException()
        .isThrownBy(() -> Tar.list(new ByteArrayInputStream(bytes.toByteArray())));
  }

  @Test
  void readsAFreeGzipFieldAndAnArchiveOfOnlyAComment() throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var tar = new TarArchiveOutputStream(new GZIPOutputStream(bytes))) {
      var comment = new TarArchiveEntry("pax", (byte) 'g');
      comment.addPaxHeader("comment", "empty");
      tar.putArchiveEntry(comment);
    }
    byte[] plain = bytes.toByteArray();
    ByteBuffer extra =
        ByteBuffer.allocate(plain.length + 7)
            .put(plain, 0, 10)
            .put("\5\0hello".getBytes(UTF_8))
            .put(plain, 10, plain.length - 10)
            .put(3, (byte) 4);
    assertThat(Tar.list(new ByteArrayInputStream(extra.array()))).isEmpty();
  }

  @Test
  void aLaterEntryReplacesAnEarlierOneOfAnyKind() throws IOException {
    Capabilities.assumeSymbolicLinks();
    Path target = dir.resolve("target");
    Tar.extract(tar("a", "b", "c", "b -> a", "c => a"), target, ExtractOptions.standard());
    assertThat(target.resolve("b")).isSymbolicLink();
    assertThat(Files.isSameFile(target.resolve("a"), target.resolve("c"))).isTrue();
  }

  @Test
  void aLinkMayClimbOutOfARealFolder() throws IOException {
    Capabilities.assumeSymbolicLinks();
    Path target = dir.resolve("target");
    Tar.extract(tar("a/x", "b", "link -> a/../b"), target, ExtractOptions.standard());
    assertThat(target.resolve("link").toRealPath()).hasFileName("b");
  }

  @Test
  void aFolderThatWasThereKeepsItsMode() throws IOException {
    var bytes = new ByteArrayOutputStream();
    Tar.create(sampleTree(), bytes, Compression.NONE);
    Path folder = Files.createDirectories(dir.resolve("target/empty"));
    Fixtures.chmod(folder, "rwxr-xr-x");
    Tar.extract(
        new ByteArrayInputStream(bytes.toByteArray()),
        dir.resolve("target"),
        ExtractOptions.standard());
    assertThat(Fixtures.mode(folder)).isEqualTo("rwxr-xr-x");
  }

  @Test
  void zerosInPlaceOfAnyHeaderAreDamage() throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new TarArchiveOutputStream(bytes)) {
      for (String name : List.of("a", "b", "c")) {
        var entry = new TarArchiveEntry(name);
        entry.setSize(1);
        out.putArchiveEntry(entry);
        out.write('x');
        out.closeArchiveEntry();
      }
    }
    byte[] sound = bytes.toByteArray();
    for (int header : new int[] {0, 1024, 2048}) {
      for (int zeros : header < 2048 ? new int[] {512, 1024} : new int[] {512}) {
        byte[] damaged = sound.clone();
        Arrays.fill(damaged, header, header + zeros, (byte) 0);
        assertThatIOException()
            .isThrownBy(() -> Tar.list(new ByteArrayInputStream(damaged)))
            .withMessageContaining("after a header of zeros");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gnu", "pax"})
  void aSparseFileComesWholeFromAStreamThatGivesLittleAtATime(String format) throws Exception {
    assumeTrue(Fixtures.tool(dir, "tar", "--version").contains("GNU"));
    Path sparse = dir.resolve("sparse");
    try (var file = new RandomAccessFile(sparse.toFile(), "rw")) {
      for (int piece = 1; piece <= 3; piece++) {
        file.seek(piece * 200_000L);
        file.writeBytes(("piece " + piece).repeat(5000));
      }
    }
    Fixtures.tool(dir, "tar", "--sparse", "--format=" + format, "-cf", "a.tar", "sparse");
    InputStream slow =
        new ByteArrayInputStream(Files.readAllBytes(dir.resolve("a.tar"))) {
          @Override
          public synchronized int read(byte[] bytes, int offset, int length) {
            return super.read(bytes, offset, Math.min(length, 1000));
          }
        };
    Tar.extract(slow, dir.resolve("out"), ExtractOptions.standard());
    assertThat(dir.resolve("out/sparse")).hasSameBinaryContentAs(sparse);
    slow.reset();
    assertThat(Tar.list(slow)).hasSize(1);
  }

  @Test
  void paddingAndATrailerMayFollowTheEnd() throws IOException {
    byte[] sound = tar("a", "b").readAllBytes();
    byte[] padded = Arrays.copyOf(sound, 20_480);
    assertThat(Tar.list(new ByteArrayInputStream(padded))).hasSize(2);
    Arrays.fill(padded, sound.length, padded.length, (byte) 'x');
    assertThat(Tar.list(new ByteArrayInputStream(padded))).hasSize(2);
  }

  @Test
  void aLinkThatCannotBeMadeIsRefusedByName() throws IOException {
    try (FileSystem noLinks =
        Jimfs.newFileSystem(Configuration.windows().toBuilder().setSupportedFeatures().build())) {
      Path target = noLinks.getPath("out");
      assertThatIOException()
          .isThrownBy(() -> Tar.extract(tar("a", "l -> a"), target, ExtractOptions.standard()))
          .withMessageContainingAll("entry \"l\" is a symbolic link", "Developer Mode");
      assertThat(target).doesNotExist();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "NUL, for a device",
    "src/aux.c, for a device",
    "com1/file, for a device",
    "what?, is no valid file name",
    "l -> what?, links to no valid file name"
  })
  void aNameThatWindowsCannotHoldIsRefusedOnlyThere(String entry, String cause) throws IOException {
    try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows());
        FileSystem unix = Jimfs.newFileSystem(Configuration.unix())) {
      ExtractOptions options = ExtractOptions.standard();
      Path target = windows.getPath("out");
      assertThatIOException()
          .isThrownBy(() -> Tar.extract(tar(entry), target, options))
          .withMessageContainingAll("entry", cause);
      assertThat(target).doesNotExist();
      assertThat(Tar.extract(tar("null", "console.c", "a.aux", "com10"), target, options))
          .isEqualTo(4);
      assertThat(Tar.extract(tar(entry), unix.getPath("out"), options)).isEqualTo(1);
    }
  }

  @Test
  void restoresNeitherOwnersNorSetUserId() throws IOException {
    Assumptions.assumeTrue(dir.getFileSystem().supportedFileAttributeViews().contains("unix"));
    Path archive = dir.resolve("a.tar");
    try (var out = new TarArchiveOutputStream(Files.newOutputStream(archive))) {
      var entry = new TarArchiveEntry("program");
      entry.setMode(06755);
      entry.setUserId(4321);
      out.putArchiveEntry(entry);
      out.closeArchiveEntry();
    }
    Tar.extract(archive, dir.resolve("out"));
    Path program = dir.resolve("out").resolve("program");
    assertThat((int) Files.getAttribute(program, "unix:mode") & 07100).isEqualTo(0100);
    assertThat(Files.getOwner(program)).isEqualTo(Files.getOwner(archive));
  }
}
