package org.cookbook4j.timemoney.feed;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The file or the web address that a feed comes from. */
public final class Source implements Serializable {
  private static final long serialVersionUID = 1;

  private final String name;
  private final URI address;
  private final boolean onWeb;

  /** A path cannot be serialized, so a copy finds the file by its address. */
  private final transient @Nullable Path file;

  private Source(String name, URI address, @Nullable Path file) {
    this.name = name;
    this.address = address;
    this.onWeb = file == null;
    this.file = file;
  }

  /** Returns the source in a file. */
  public static Source ofFile(Path file) {
    return new Source(file.toString(), file.toUri(), file);
  }

  /** Returns the source at an http or https address. */
  public static Source ofWeb(URI url) {
    return new Source(url.getHost() + url.getRawPath(), url, null);
  }

  /** Returns a name for messages. It leaves out a URL's user and query, which may hold a key. */
  public String name() {
    return name;
  }

  /** Returns the whole content. */
  public byte[] fetch(Duration timeout, int sizeLimit) throws IOException {
    if (onWeb) {
      return Download.fetch(address, timeout, sizeLimit);
    }
    try (InputStream in = Files.newInputStream(file != null ? file : Path.of(address))) {
      return FeedReader.readAtMost(in, sizeLimit);
    }
  }
}
