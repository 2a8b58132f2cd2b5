package org.cookbook4j.files.document;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.cookbook4j.common.MemoryUse;
import org.cookbook4j.files.charset.Labels;
import org.cookbook4j.files.io.Io;
import org.cookbook4j.files.io.Libraries;

/**
 * Extracts the main headers and the body of a mail, which Mime4j parses. Of alternative bodies it
 * takes one, and attachments are named but not read.
 */
final class MailText {
  private static final int MOST_DEPTH = 50;
  private static final int LONGEST_HEADER = 1 << 20;
  private static final Pattern MBOX_SEPARATOR =
      Pattern.compile("(?:\\A|(?<=\\n))From \\S[^\\n]* \\d\\d:\\d\\d[^\\n]*\\n(?=[\\w-]+:)");

  private final Reading reading;
  private final Deque<Entity> open = new ArrayDeque<>();

  /** A message or one of its parts, with the texts of those parts that have been read. */
  private static final class Entity {
    final MailHeaders headers = new MailHeaders();
    final List<Body> parts = new ArrayList<>();
    String type = "";
    byte[] preamble = {};
  }

  private record Body(String type, String text) {}

  private MailText(Reading reading) {
    this.reading = reading;
  }

  /** Reads one message, or each of those in a mailbox. */
  static String read(Path file, Reading reading) throws IOException {
    String raw =
        new String(reading.budget().readAll(Io.open(file), MemoryUse.MAIL), ISO_8859_1)
            .replaceFirst("\\A\u00EF\u00BB\u00BF", "");
    StringJoiner text = new StringJoiner("\n\n");
    for (String message :
        raw.startsWith("From ") ? MBOX_SEPARATOR.split(raw, -1) : new String[] {raw}) {
      if (!message.isEmpty()) {
        text.add(new MailText(reading).parse(message.getBytes(ISO_8859_1)));
      }
    }
    return text.toString();
  }

  private String parse(byte[] message) throws IOException {
    MimeTokenStream tokens =
        new MimeTokenStream(
            MimeConfig.custom()
                .setMaxLineLen(-1)
                .setMaxHeaderLen(LONGEST_HEADER)
                .setMaxHeaderCount(-1)
                .setMaxContentLen(-1)
                .setMalformedHeaderStartsBody(true)
                .build());
    tokens.parse(new ByteArrayInputStream(message));
    Entity root = new Entity();
    open.push(root);
    try {
      for (EntityState state = tokens.getState();
          state != EntityState.T_END_OF_STREAM;
          state = tokens.next()) {
        take(state, tokens);
      }
    } catch (MimeException e) {
      throw new IOException("is a damaged mail: " + e.getMessage(), e);
    }
    return joined(root);
  }

  private void take(EntityState state, MimeTokenStream tokens) throws IOException {
    Entity entity = open.element();
    switch (state) {
      case T_START_MESSAGE, T_START_BODYPART -> {
        if (open.size() > MOST_DEPTH) {
          throw new IOException("has parts nested beyond the limit of " + MOST_DEPTH + " levels");
        }
        open.push(new Entity());
      }
      case T_FIELD -> entity.headers.add(tokens.getField());
      case T_START_MULTIPART ->
          entity.type = requireReadable(tokens.getBodyDescriptor().getMimeType());
      case T_PREAMBLE ->
          entity.preamble = reading.budget().readAll(tokens.getInputStream(), MemoryUse.MAIL);
      case T_END_MULTIPART -> {
        // If the boundary never comes, all of the text stands before it.
        if (entity.parts.stream().allMatch(part -> part.text.isBlank())) {
          entity.parts.add(new Body("", Labels.decode(entity.preamble, "").replace("\r\n", "\n")));
        }
      }
      case T_BODY -> {
        entity.type = requireReadable(tokens.getBodyDescriptor().getMimeType());
        entity.parts.add(new Body("", body(entity, tokens.getDecodedInputStream())));
      }
      case T_END_MESSAGE, T_END_BODYPART -> {
        open.pop();
        // A web page that is saved in this format has a subject, but is no letter.
        boolean isPage = entity.type.equals("multipart/related") && !entity.headers.hasAddress();
        String headers =
            state == EntityState.T_END_MESSAGE && !isPage ? entity.headers.shown() : "";
        open.element()
            .parts
            .add(new Body(entity.type, (headers.isEmpty() ? "" : headers + "\n") + joined(entity)));
      }
      default -> {}
    }
  }

  private static String requireReadable(String type) throws IOException {
    if (type.equals("multipart/encrypted") || type.endsWith("pkcs7-mime")) {
      throw new IOException("is encrypted, or signed in a form that hides its text");
    }
    return type;
  }

  private String body(Entity entity, InputStream content) throws IOException {
    String type = entity.type;
    boolean isText =
        type.matches("text/(plain|html)|(message|multipart)/.*")
            || (type.startsWith("text/") && entity.headers.fileName().isEmpty());
    if (!isText || entity.headers.isAttachment()) {
      String name = entity.headers.fileName();
      return type.endsWith("-signature")
          ? ""
          : Layout.unread("attachment", name.isEmpty() ? type : name);
    }
    byte[] bytes =
        reading
            .budget()
            .readAll(content, type.equals("text/html") ? MemoryUse.HTML_PAGE : MemoryUse.MAIL);
    String charset = entity.headers.typeParameter("charset");
    if (type.equals("text/html")) {
      Libraries.JSOUP.require("Reading the HTML in a mail");
      Layout layout = reading.newLayout();
      HtmlBody.writeHtml(
          charset.isEmpty() ? Labels.decodePage(bytes) : Labels.decode(bytes, charset), layout);
      return layout.finish();
    }
    String text = Labels.decode(bytes, charset).replace("\r\n", "\n");
    reading.budget().hold(text.length());
    return entity.headers.typeParameter("format").equalsIgnoreCase("flowed")
        ? unflowed(text, entity.headers)
        : text;
  }

  /** In RFC 3676, a space at the end of a line joins it to the next. */
  private static String unflowed(String text, MailHeaders headers) throws IOException {
    String joint = headers.typeParameter("delsp").equalsIgnoreCase("yes") ? "" : " ";
    return text.replaceAll("(?md)^ ", "").replaceAll("(?md)(?<!^--) \\n(?!>|\\n)", joint);
  }

  private static String joined(Entity entity) {
    List<Body> parts = entity.parts.stream().filter(part -> !part.text.isBlank()).toList();
    if (entity.type.equals("multipart/alternative")) {
      return parts.stream()
          .min(Comparator.comparingInt(MailText::rank))
          .map(part -> part.text.stripTrailing())
          .orElse("");
    }
    // The later parts of a related body are the pictures and styles of the first.
    boolean isPage = entity.type.equals("multipart/related");
    return parts.stream()
        .filter(
            part ->
                !isPage
                    || !part.type.matches(
                        "(image|font)/.*|text/(css|xml)|.*(javascript|officetheme)"))
        .map(part -> part.text.stripTrailing())
        .collect(Collectors.joining("\n\n"));
  }

  private static int rank(Body part) {
    return part.type.equals("text/plain")
        ? 0
        : part.type.equals("text/html") || part.type.startsWith("multipart/") ? 1 : 2;
  }
}
