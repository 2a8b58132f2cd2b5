package org.cookbook4j.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.cookbook4j.benchmarks.Race.each;

import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import com.google.common.collect.Lists;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Scanner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.input.ReversedLinesFileReader;
import org.cookbook4j.files.ByteSizes;
import org.cookbook4j.files.Crc64;
import org.cookbook4j.files.FileReplacer;
import org.cookbook4j.files.FileWalker;
import org.cookbook4j.files.Glob;
import org.cookbook4j.files.PlainData;
import org.cookbook4j.files.RecordCodec;
import org.cookbook4j.files.RecordFile;
import org.cookbook4j.files.RelativePaths;
import org.cookbook4j.files.TextFiles;
import org.cookbook4j.files.ZipArchive;
import org.cookbook4j.shortcuts.Unchecked;
import org.springframework.util.unit.DataSize;
import org.tukaani.xz.check.CRC64;

/** The files chapter's rows on text, paths and bytes. */
@SuppressWarnings("StreamResourceLeak") // The method length closes each stream.
final class FileWorkloads extends Workloads {
  /** Returns a UTF-8 file of prose, with typographer's quotes on some lines. */
  private Path proseFile(int size) throws IOException {
    String prose = Debian.PROSE.replace('\'', '’').replace('"', '”');
    return file(
        ".txt", prose.repeat(scaled(size) / prose.length() + 1).substring(0, scaled(size)).strip());
  }

  private static long length(Stream<String> texts) {
    try (texts) {
      return texts.mapToLong(String::length).sum();
    }
  }

  @Row(work = "Read the lines of 32 MiB of UTF-8", peer = "`Files.lines`")
  Race readLines() throws IOException {
    Path file = proseFile(32 << 20);
    return Race.of(() -> length(TextFiles.lines(file)), () -> length(Files.lines(file)));
  }

  @Row(work = "Read the lines of 4 KiB of UTF-8", peer = "`Files.lines`")
  Race readFewLines() throws IOException {
    Path file = proseFile(4 << 10);
    return Race.of(() -> length(TextFiles.lines(file)), () -> length(Files.lines(file)));
  }

  @Row(work = "Read a file of 20 KiB as a string", peer = "`Files.readString`")
  Race readString() throws IOException {
    Path file = proseFile(20 << 10);
    return Race.of(() -> TextFiles.read(file), () -> Files.readString(file));
  }

  @Row(work = "Count the lines of 32 MiB", peer = "`Files.lines().count()`")
  Race countLines() throws IOException {
    Path file = proseFile(32 << 20);
    return Race.of(
        () -> TextFiles.countLines(file),
        () -> {
          try (Stream<String> lines = Files.lines(file)) {
            return lines.count();
          }
        });
  }

  @Row(work = "Read the last 10 lines of 1 MiB", peer = "Commons `ReversedLinesFileReader`")
  Race lastLines() throws IOException {
    Path file = file(".txt", String.join("\n", Debian.LINES).repeat(scaled(4)));
    return Race.of(
        () -> TextFiles.lastLines(file, 10),
        () -> {
          try (var in = ReversedLinesFileReader.builder().setPath(file).setCharset(UTF_8).get()) {
            return Lists.reverse(in.readLines(10));
          }
        });
  }

  @Row(work = "Read the words of 1 MiB", peer = "`Scanner.tokens`")
  Race readWords() throws IOException {
    Path file = proseFile(1 << 20);
    return Race.of(
        () -> length(TextFiles.words(file)),
        () -> {
          try (Scanner in = new Scanner(file, UTF_8)) {
            return length(in.tokens());
          }
        });
  }

  @Row(work = "Replace a word in a stream of 1 MiB", peer = "`readAllBytes` and `String.replace`")
  Race replace() throws IOException {
    byte[] bytes = Files.readAllBytes(proseFile(1 << 20));
    FileReplacer replacer = FileReplacer.of("License", "Licence");
    return Race.of(
        () -> {
          ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length);
          replacer.apply(new ByteArrayInputStream(bytes), out);
          return out.toByteArray();
        },
        () ->
            new String(new ByteArrayInputStream(bytes).readAllBytes(), UTF_8)
                .replace("License", "Licence")
                .getBytes(UTF_8));
  }

  @Row(work = "Match 5,000 paths with `*/**/*.{gz,txt}`", peer = "the JDK's `PathMatcher`")
  Race globPaths() {
    String pattern = "*/**/*.{gz,txt}";
    Glob glob = Glob.forPaths(pattern);
    PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:" + pattern);
    return each(
        paths().stream().map(path -> Path.of(path.substring(1))).toList(),
        path -> glob.matches(path.toString()),
        matcher::matches);
  }

  @Row(work = "Match 5,000 names with `lib*[0-9].*`", peer = "the JDK's `PathMatcher`")
  Race globNames() {
    Glob glob = Glob.of("lib*[0-9].*");
    PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:lib*[0-9].*");
    return each(
        paths().stream().map(path -> Path.of(path).getFileName()).toList(),
        name -> glob.matches(name.toString()),
        matcher::matches);
  }

  @Row(work = "Walk `/usr/share/doc`", peer = "`Files.find`")
  Race walk() {
    Path root = Path.of("/usr/share/doc");
    return Race.of(
        () -> length(FileWalker.standard().includingFolders().walk(root).map(Path::toString)),
        () ->
            length(
                Files.find(root, 99, (path, attributes) -> !path.equals(root))
                    .map(Path::toString)));
  }

  @Row(work = "Make 5,000 relative paths", peer = "`Path.relativize`")
  Race relativePaths() {
    Path from = Path.of("/usr/share/doc/cookbook");
    return each(
        paths().stream().map(Path::of).toList(),
        to -> RelativePaths.between(from, to),
        from::relativize);
  }

  @Row(work = "Show 1,000 sizes in bytes", peer = "`String.format`")
  Race showSizes() {
    return each(
            some(1_000, () -> random.nextLong(2_000_000, 900_000_000)),
            ByteSizes::decimal,
            size -> String.format(Locale.ROOT, "%.1f MB", size / 1e6))
        .agreeingMostly();
  }

  @Row(work = "Parse 1,000 sizes in bytes", peer = "Spring `DataSize.parse`")
  Race parseSizes() {
    return each(
        some(1_000, () -> "" + random.nextInt(1_000)),
        n -> ByteSizes.parse(n + "MiB"),
        n -> DataSize.parse(n + "MB").toBytes());
  }

  @Row(work = "Read 1,000 records of 16 bytes by number", peer = "`RandomAccessFile`")
  Race readRecords() throws IOException {
    Path file = proseFile(1 << 20);
    List<Integer> numbers = some(1_000, () -> random.nextInt(1 << 16));
    RecordCodec<Long> codec =
        RecordCodec.of(16, in -> in.getLong(0) ^ in.getLong(8), (n, out) -> {});
    Path whole = Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 1 << 20));
    RecordFile<Long> records = RecordFile.open(whole, codec);
    RandomAccessFile peer = new RandomAccessFile(whole.toFile(), "r");
    return each(
        numbers,
        number -> records.read(number),
        number -> {
          byte[] bytes = new byte[16];
          peer.seek(16L * number);
          peer.readFully(bytes);
          return codec.decode(ByteBuffer.wrap(bytes));
        });
  }

  @Row(work = "Open a zip and read its 200 entries", peer = "`ZipFile`")
  Race readZip() throws IOException {
    Path file = file(".zip", "");
    List<String> names = keys().subList(0, scaled(200));
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (String name : names) {
        out.putNextEntry(new ZipEntry(name));
        out.write(any(Debian.PARAGRAPHS).getBytes(UTF_8));
      }
    }
    return Race.of(
        () -> {
          try (ZipArchive zip = ZipArchive.open(file)) {
            return names.stream().map(Unchecked.function(zip::readBytes)).toArray();
          }
        },
        () -> {
          try (ZipFile zip = new ZipFile(file.toFile())) {
            return names.stream()
                .map(
                    Unchecked.function(
                        name -> zip.getInputStream(zip.getEntry(name)).readAllBytes()))
                .toArray();
          }
        });
  }

  @Row(work = "CRC-64 of 16 MiB, in pieces of 8 KiB", peer = "XZ for Java")
  Race checksum() {
    byte[] data = new byte[scaled(1 << 24)];
    random.nextBytes(data);
    List<Integer> starts = IntStream.range(0, data.length >> 13).mapToObj(i -> i << 13).toList();
    return Race.of(
        () -> filled(Crc64.xz(), starts, (crc, at) -> crc.update(data, at, 8192)).getValue(),
        () ->
            Long.reverseBytes(
                ByteBuffer.wrap(
                        filled(new CRC64(), starts, (crc, at) -> crc.update(data, at, 8192))
                            .finish())
                    .getLong()));
  }

  @Row(work = "Save and load 1,000 small maps", peer = "Jackson `CBORMapper`")
  Race plainData() {
    CBORMapper mapper = new CBORMapper();
    return each(
        sales(1_000).stream()
            .map(
                sale ->
                    Map.of(
                        "shop",
                        sale.shop(),
                        "price",
                        sale.cents() / 100.0,
                        "tags",
                        List.of("a", "b")))
            .toList(),
        map -> PlainData.fromBytes(PlainData.toBytes(map)),
        map -> mapper.readValue(mapper.writeValueAsBytes(map), Object.class));
  }
}
