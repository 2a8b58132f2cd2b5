package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.cookbook4j.testing.Capabilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.LZMAOutputStream;
import org.tukaani.xz.XZOutputStream;

class ZipArchiveTest {
  @TempDir Path dir;

  @Test
  void readsLegacyNames() throws IOException {
    Charset cp866 = Charset.forName("IBM866");
    assertThat(
            ZipArchive.of(Fixtures.zip(Charset.forName("IBM437"), "café.txt", "é"))
                .readText("café.txt"))
        .isEqualTo("é");
    assertThat(ZipArchive.of(Fixtures.zip(cp866, "суп\\a", ""), cp866).contains("суп/a")).isTrue();
    assertThat(ZipArchive.of(Fixtures.zip(UTF_8, "суп", ""), cp866).contains("суп")).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-9", "-0", "-fz"})
  void extractsWhatInfoZipWrites(String flag) throws Exception {
    Capabilities.assumePosixModes();
    Capabilities.assumeSymbolicLinks();
    Fixtures.tree(dir, "tree/run.sh", "tree/deep/" + "a".repeat(200));
    Fixtures.chmod(dir.resolve("tree/run.sh"), "rwxr-x---");
    Files.createSymbolicLink(dir.resolve("tree/deep/link"), Path.of("../run.sh"));
    Fixtures.tool(dir, "zip", "-ry", flag, "a.zip", "tree");
    try (ZipArchive zip = ZipArchive.open(dir.resolve("a.zip"))) {
      assertThat(zip.entries().stream().map(ArchiveEntry::name).toList())
          .isEqualTo(Fixtures.tool(dir, "unzip", "-Z1", "a.zip").lines().toList());
      assertThat(zip.extractTo(dir.resolve("out"))).isEqualTo(5);
    }
    assertThat(Fixtures.listing(dir.resolve("out/tree")))
        .isEqualTo(Fixtures.listing(dir.resolve("tree")));
    assertThat(dir.resolve("out/tree/deep/link")).isSymbolicLink().hasContent("tree/run.sh");
    assertThat(Fixtures.mode(dir.resolve("out/tree/run.sh"))).isEqualTo("rwxr-x---");
  }

  @Test
  void namesTheFileAndTheCause() throws Exception {
    Path text = Files.writeString(dir.resolve("text.zip"), "just text");
    assertThatIOException()
        .isThrownBy(() -> ZipArchive.open(text))
        .withMessage(text + ": is not a zip archive");
    byte[] whole = Fixtures.zip(UTF_8, "a", "content");
    Path cut = Files.write(dir.resolve("cut.zip"), Arrays.copyOf(whole, 60));
    assertThatIOException()
        .isThrownBy(() -> ZipArchive.open(cut))
        .withMessageContainingAll("cut.zip", "cut short");
    assertThatThrownBy(() -> ZipArchive.of(whole).readBytes("b"))
        .isInstanceOf(NoSuchFileException.class);
    Fixtures.tool(dir, "zip", "-P", "secret", "locked.zip", "text.zip");
    try (ZipArchive zip = ZipArchive.open(dir.resolve("locked.zip"))) {
      assertThatIOException()
          .isThrownBy(() -> zip.readBytes("text.zip"))
          .withMessageContainingAll("locked.zip", "encrypted");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"../out.txt", "a/../../out.txt", "..\\out.txt", "ABSOLUTE"})
  void refusesNamesThatLeadOutside(String name) throws IOException {
    ZipArchive zip =
        ZipArchive.of(
            Fixtures.zip(UTF_8, "fine", "", name.replace("ABSOLUTE", dir + "/out.txt"), ""));
    assertThatIOException()
        .isThrownBy(() -> zip.extractTo(dir.resolve("target")))
        .withMessageContaining("outside");
    assertThat(dir).isEmptyDirectory();
  }

  @Test
  void stopsAtTheLimits() throws IOException {
    ZipArchive zip = ZipArchive.of(Fixtures.zip(UTF_8, "a", "12345", "b", "12345"));
    ExtractOptions exact = ExtractOptions.standard().withMaxEntries(2).withMaxBytes(10);
    assertThatIOException()
        .isThrownBy(() -> zip.extractTo(dir, exact.withMaxEntries(1)))
        .withMessageContaining("1 entries");
    assertThatIOException()
        .isThrownBy(() -> zip.extractTo(dir, exact.withMaxBytes(9)))
        .withMessageContaining("9 bytes");
    assertThat(dir).isEmptyDirectory();
    assertThat(zip.extractTo(dir, exact)).isEqualTo(2);
  }

  @Test
  void mergesAndOverwritesOnlyOnRequest() throws IOException {
    Fixtures.tree(dir, "d/old", "d/z");
    ZipArchive zip = ZipArchive.of(Fixtures.zip(UTF_8, "d/a", "", "d/z", "new"));
    assertThatThrownBy(() -> zip.extractTo(dir)).isInstanceOf(FileAlreadyExistsException.class);
    assertThat(Fixtures.listing(dir)).containsExactly("d", "d/old", "d/z");
    zip.extractTo(dir, ExtractOptions.standard().overwriting());
    assertThat(Fixtures.listing(dir)).containsExactly("d", "d/a", "d/old", "d/z");
    assertThat(dir.resolve("d/z")).hasContent("new");
  }

  @Test
  void damageNeverGivesWrongContent() throws IOException {
    byte[] valid = Fixtures.zip(UTF_8, "a", "some content", "b", "more");
    int rejected =
        Fixtures.countRejected(
            valid,
            3000,
            bytes ->
                assertThat(ZipArchive.of(bytes).readBytes("a"))
                    .isEqualTo("some content".getBytes(UTF_8)));
    assertThat(rejected).isGreaterThan(1000);
  }

  private static final String TEXT = "tea and cake\n".repeat(50);

  /** Returns a zip of one entry whose data was compressed with a method. */
  private static byte[] zipped(int method, byte[] data) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipArchiveOutputStream(bytes)) {
      var entry = new ZipArchiveEntry("a");
      CRC32 crc = new CRC32();
      crc.update(TEXT.getBytes(UTF_8));
      entry.setMethod(ZipEntry.DEFLATED);
      entry.setCrc(crc.getValue());
      entry.setSize(TEXT.length());
      entry.setCompressedSize(data.length);
      zip.addRawArchiveEntry(entry, new ByteArrayInputStream(data));
    }
    ByteBuffer zip = ByteBuffer.wrap(bytes.toByteArray());
    return zip.put(bytes.toString(ISO_8859_1).lastIndexOf("PK\1\2") + 10, (byte) method).array();
  }

  private static byte[] compressed(int method) throws IOException {
    var bytes = new ByteArrayOutputStream();
    if (method == 1) {
      // Shrinking is LZW, whose first codes are the bytes themselves, in nine bits.
      BitSet codes = new BitSet();
      for (int bit = 0; bit < 9 * TEXT.length(); bit++) {
        codes.set(bit, (TEXT.charAt(bit / 9) >> (bit % 9) & 1) != 0);
      }
      return Arrays.copyOf(codes.toByteArray(), 9 * TEXT.length() / 8 + 1);
    }
    var options = new LZMA2Options(0);
    bytes.writeBytes(method == 14 ? new byte[] {9, 4, 5, 0, 0x5D, 0, 0, 4, 0} : new byte[0]);
    try (OutputStream out =
        switch (method) {
          case 9 -> new DeflaterOutputStream(bytes, new Deflater(0, true));
          case 12 -> new BZip2CompressorOutputStream(bytes);
          case 14 -> new LZMAOutputStream(bytes, options, false);
          default -> new XZOutputStream(bytes, options);
        }) {
      out.write(TEXT.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 9, 12, 14, 95})
  void readsOtherMethods(int method) throws IOException {
    byte[] zip = zipped(method, compressed(method));
    assertThat(ZipArchive.of(zip).readText("a")).isEqualTo(TEXT);
    assertThat(Fixtures.countRejected(zip, 100, bytes -> ZipArchive.of(bytes).readBytes("a")))
        .isPositive();
  }

  @ParameterizedTest
  @CsvSource({"93, zstd-jni", "98, method 98"})
  void namesAMethodThatItLacks(int method, String cause) {
    assertThatIOException()
        .isThrownBy(() -> ZipArchive.of(zipped(method, new byte[9])).readBytes("a"))
        .withMessageContaining(cause);
  }

  @Test
  void readsSplitArchivesAndZip64AfterAPrefix() throws IOException {
    byte[] noise = new byte[200_000];
    new Random(1).nextBytes(noise);
    Path split = dir.resolve("parts.zip");
    var wide = new ByteArrayOutputStream();
    wide.writeBytes("#!/bin/sh\n".getBytes(UTF_8));
    var zip64 = new ZipArchiveOutputStream(wide);
    zip64.setUseZip64(Zip64Mode.Always);
    for (var zip : List.of(zip64, new ZipArchiveOutputStream(split, 65_536))) {
      zip.putArchiveEntry(new ZipArchiveEntry("noise"));
      zip.write(noise);
      zip.closeArchiveEntry();
      zip.close();
    }
    assertThat(ZipArchive.of(wide.toByteArray()).readBytes("noise")).isEqualTo(noise);
    try (ZipArchive zip = ZipArchive.open(split)) {
      assertThat(zip.readBytes("noise")).isEqualTo(noise);
    }
    Files.delete(dir.resolve("parts.z02"));
    assertThatIOException().isThrownBy(() -> ZipArchive.open(split).readBytes("noise"));
  }

  @Test
  void namesThatAreWronglyMarkedAsUtf8StayDistinct() throws IOException {
    String zip = new String(Fixtures.zip(UTF_8, "thX", "1", "thY", "2"), ISO_8859_1);
    byte[] marked = zip.replace("thX", "thé").replace("thY", "thè").getBytes(ISO_8859_1);
    assertThat(ZipArchive.of(marked).entries())
        .map(ArchiveEntry::name)
        .containsExactly("thé", "thè");
  }

  @Test
  void aUnicodeFieldWinsOverTheGivenCharsetWhileItFitsTheName() throws IOException {
    Path file = dir.resolve("names.zip");
    try (var zip = new ZipArchiveOutputStream(file)) {
      zip.setEncoding("windows-1251");
      zip.setCreateUnicodeExtraFields(ZipArchiveOutputStream.UnicodeExtraFieldPolicy.ALWAYS);
      zip.putArchiveEntry(new ZipArchiveEntry("да1"));
      zip.write(7);
      zip.closeArchiveEntry();
    }
    try (ZipArchive zip = ZipArchive.open(file, ISO_8859_1);
        InputStream in = zip.newInputStream("да1")) {
      assertThat(List.of(in.read(), in.read())).containsExactly(7, -1);
    }
    byte[] renamed = Files.readString(file, ISO_8859_1).replace("äà1", "äà2").getBytes(ISO_8859_1);
    assertThat(ZipArchive.of(renamed, ISO_8859_1).contains("äà2")).isTrue();
  }
}
