package org.cookbook4j.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cookbook4j.files.ArchiveEntry;
import org.cookbook4j.files.Compression;
import org.cookbook4j.files.ExtractOptions;
import org.cookbook4j.files.Tar;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
    name = "tar",
    description = "Pack a folder as a tar archive, or list or safely extract one.")
final class TarCommand extends Subcommand {
  static final class Mode {
    @Option(
        names = {"-c", "--create"},
        description = "Pack FOLDER, compressed as ARCHIVE's name says (the default).")
    boolean create;

    @Option(
        names = {"-t", "--list"},
        description = "List the entries.")
    boolean list;

    @Option(
        names = {"-x", "--extract"},
        description = "Extract into FOLDER, or here: all entries or none.")
    boolean extract;
  }

  @Parameters(
      index = "0",
      paramLabel = "ARCHIVE",
      description = "A .tar, .tar.gz, .tar.bz2 or .tar.xz file.")
  private Path archive = Path.of("");

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FOLDER",
      description = "What to pack, or where to extract.")
  private @Nullable Path folder;

  @ArgGroup private Mode mode = new Mode();

  @Option(names = "--overwrite", description = "Replace an archive or extracted files that exist.")
  private boolean overwrite;

  @Override
  public Integer call() throws IOException {
    if (mode.list) {
      if (folder != null || overwrite) {
        throw misuse("--list takes only the archive");
      }
      for (ArchiveEntry entry : read(archive, Tar::list)) {
        println(entry.name());
      }
    } else if (mode.extract) {
      ExtractOptions options =
          overwrite ? ExtractOptions.standard().overwriting() : ExtractOptions.standard();
      Path target = requireNonNullElse(folder, Path.of("."));
      println("entries extracted: " + read(archive, in -> Tar.extract(in, target, options)));
    } else {
      println("entries packed: " + create());
    }
    return SUCCESS;
  }

  private long create() throws IOException {
    Path source = folder;
    if (source == null) {
      throw misuse("name the folder to pack, or use --list or --extract");
    }
    Compression compression = compression();
    // Forgetting --extract must not destroy the archive.
    if (Files.exists(archive) && !overwrite) {
      throw new IOException(
          archive + ": already exists; use --extract to unpack it, or --overwrite to replace it");
    }
    return withProgress(archive, () -> Tar.create(source, archive, compression));
  }

  private Compression compression() {
    try {
      return Compression.ofName(archive.toString());
    } catch (IllegalArgumentException e) {
      throw misuse(Failures.describe(e));
    }
  }

  private ParameterException misuse(String message) {
    return new ParameterException(root().subcommands().get("tar"), message);
  }
}
