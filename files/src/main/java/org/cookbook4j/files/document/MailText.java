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
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.MimeIOException;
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
  private static final Pattern PART_OF_A_PAGE =
      Pattern.compile("(image|font)/.*|text/(css|xml)|.*(javascript|officetheme)");
  private static final MimeConfig CONFIGURATION = configuration();

  /** A part's objects take about as much memory as so many characters of the text. */
  private static final int PART_AS_CHARACTERS = 16;

  private final Reading reading;
  private final Deque<Entity> open = new ArrayDeque<>();
  private final boolean isInMailbox;

  /** A message or one of its parts, with the texts of those parts that have been read. */
  private static final class Entity {
    final MailHeaders headers = new MailHeaders();
    final List<Body> parts = new ArrayList<>();
    String type = "";
    byte[] preamble = {};
  }

  /** The text of a part, and the notes in it that name attachments. */
  private record Body(String type, String text, List<String> attachments) {
    Body(String text) {
      this("", text, List.of());
    }
  }

  private MailText(Reading reading, boolean isInMailbox) {
    this.reading = reading;
    this.isInMailbox = isInMailbox;
  }

  /** Reads one message, or each of those in a mailbox. */
  static String read(Path file, Reading reading) throws IOException {
    String raw =
        new String(reading.budget().readAll(Io.open(file), MemoryUse.MAIL), ISO_8859_1)
            .replaceFirst("\\A\u00EF\u00BB\u00BF", "");
    // Classic Mac OS ended its lines with CR alone.
    raw = raw.indexOf('\n') < 0 ? raw.replace('\r', '\n') : raw;
    List<String> messages =
        raw.startsWith("From ")
            ? MBOX_SEPARATOR.splitAsStream(raw).filter(message -> !message.isEmpty()).toList()
            : List.of(raw);
    StringJoiner text = new StringJoiner("\n\n");
    for (String message : messages) {
      text.add(new MailText(reading, messages.size() > 1).parse(message.getBytes(ISO_8859_1)));
    }
    return text.toString();
  }

  /**
   * The mail is in memory already, so the library's limits on its size would only refuse sound
   * ones.
   */
  private static MimeConfig configuration() {
    MimeConfig.Builder settings =
        MimeConfig.custom()
            .setMaxLineLen(-1)
            .setMaxHeaderLen(LONGEST_HEADER)
            .setMaxHeaderCount(-1)
            .setMaxContentLen(-1)
            .setMalformedHeaderStartsBody(true);
    try {
      MimeConfig.Builder.class.getMethod("setMaxPartCount", int.class).invoke(settings, -1);
      MimeConfig.Builder.class.getMethod("setMaxTotalHeaderCount", int.class).invoke(settings, -1);
      MimeConfig.Builder.class.getMethod("setMaxTotalHeaderLen", long.class).invoke(settings, -1L);
    } catch (ReflectiveOperationException olderVersion) {
      // It has neither these limits nor their setters.
    }
    return settings.build();
  }

  private String parse(byte[] message) throws IOException {
    MimeTokenStream tokens = new MimeTokenStream(CONFIGURATION);
    tokens.parse(new ByteArrayInputStream(message));
    Entity root = new Entity();
    open.push(root);
    try {
      for (EntityState state = tokens.getState();
          state != EntityState.T_END_OF_STREAM;
          state = tokens.next()) {
        take(state, tokens);
      }
    } catch (MimeException | MimeIOException e) {
      if (!isInMailbox) {
        throw new IOException("is a damaged mail: " + e.getMessage(), e);
      }
      return Layout.unread("damaged mail", "");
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
        reading.budget().hold(PART_AS_CHARACTERS);
        open.push(new Entity());
      }
      case T_FIELD -> entity.headers.add(tokens.getField());
      case T_START_MULTIPART -> entity.type = tokens.getBodyDescriptor().getMimeType();
      case T_PREAMBLE ->
          entity.preamble = reading.budget().readAll(tokens.getInputStream(), MemoryUse.MAIL);
      case T_END_MULTIPART -> {
        // If the boundary never comes, all of the text stands before it.
        if (entity.parts.stream().allMatch(part -> part.text.isBlank())) {
          entity.parts.add(text(entity, entity.preamble));
        }
      }
      case T_BODY -> {
        entity.type = tokens.getBodyDescriptor().getMimeType();
        entity.parts.add(body(entity, tokens.getDecodedInputStream()));
      }
      case T_END_MESSAGE, T_END_BODYPART -> {
        Body body = finish(entity, state == EntityState.T_END_MESSAGE);
        open.pop();
        open.element().parts.add(body);
      }
      default -> {}
    }
  }

  private Body finish(Entity entity, boolean isMessage) throws IOException {
    // A web page that is saved in this format has a subject, but is no letter.
    boolean isPage = entity.type.equals("multipart/related") && !entity.headers.hasAddress();
    String headers = isMessage && !isPage ? entity.headers.shown() : "";
    boolean isSealed =
        entity.type.equals("multipart/encrypted")
            || (isMessage && entity.type.endsWith("pkcs7-mime"));
    String text =
        isSealed
            ? unreadable(
                new IOException("is encrypted, or signed in a form that hides its text"),
                "encrypted or sealed text")
            : joined(entity);
    return new Body(
        entity.type, (headers.isEmpty() ? "" : headers + "\n") + text, attachmentsOf(entity));
  }

  /** Returns a note for the open part, and refuses the file if that part is all that it has. */
  private String unreadable(IOException refusal, String what) throws IOException {
    if (!isInMailbox && open.size() <= 2) {
      throw refusal;
    }
    return Layout.unread(what, "");
  }

  private Body body(Entity entity, InputStream content) throws IOException {
    String type = entity.type;
    boolean isText =
        type.matches("text/(plain|html)|(message|multipart)/.*")
            || (type.startsWith("text/") && entity.headers.fileName().isEmpty());
    if (isText && !entity.headers.isAttachment()) {
      MemoryUse use = type.equals("text/html") ? MemoryUse.HTML_PAGE : MemoryUse.MAIL;
      return text(entity, reading.budget().readAll(content, use));
    } else if (type.endsWith("-signature")) {
      return new Body("");
    }
    String name = entity.headers.fileName();
    String note = Layout.unread("attachment", name.isEmpty() ? type : name);
    return new Body("", note, List.of(note));
  }

  private Body text(Entity entity, byte[] bytes) throws IOException {
    boolean isHtml = entity.type.equals("text/html");
    String named = entity.headers.typeParameter("charset");
    String charset = isHtml && named.isEmpty() ? Labels.declaredIn(bytes) : named;
    String text;
    try {
      text = Labels.decodeShown(bytes, charset).replace("\r\n", "\n");
    } catch (IOException e) {
      String what = "text in " + (charset.isEmpty() ? "an unknown charset" : charset);
      entity.type = ""; // Any other alternative is now the better one.
      return new Body(unreadable(e, what));
    }
    if (isHtml) {
      Libraries.JSOUP.require("Reading the HTML in a mail");
      return new Body(HtmlBody.read(text, reading));
    }
    reading.budget().hold(text.length());
    boolean isFlowed = entity.headers.typeParameter("format").equalsIgnoreCase("flowed");
    return new Body(isFlowed ? unflowed(text, entity.headers) : text);
  }

  /** In RFC 3676, a space at the end of a line joins it to the next. */
  private static String unflowed(String text, MailHeaders headers) {
    String joint = headers.typeParameter("delsp").equalsIgnoreCase("yes") ? "" : " ";
    return text.replaceAll("(?md)^ ", "").replaceAll("(?md)(?<!^--) \\n(?!>|\\n)", joint);
  }

  /** The later parts of a related body are the pictures and styles of the first. */
  private static List<Body> shownParts(Entity entity) {
    boolean isPage = entity.type.equals("multipart/related");
    return entity.parts.stream()
        .filter(part -> !part.text.isBlank())
        .filter(part -> !isPage || !PART_OF_A_PAGE.matcher(part.type).matches())
        .toList();
  }

  private static List<String> attachmentsOf(Entity entity) {
    return shownParts(entity).stream().flatMap(part -> part.attachments.stream()).toList();
  }

  private static String joined(Entity entity) {
    Stream<String> texts = shownParts(entity).stream().map(Body::text);
    if (entity.type.equals("multipart/alternative")) {
      Body best =
          shownParts(entity).stream()
              .min(Comparator.comparingInt(MailText::rank))
              .orElse(new Body(""));
      // Apple Mail puts its attachments inside the alternative that has the HTML.
      Set<String> named = new HashSet<>(best.attachments);
      texts =
          Stream.concat(
              Stream.of(best.text),
              attachmentsOf(entity).stream().filter(note -> !named.contains(note)));
    }
    return texts.map(String::stripTrailing).collect(Collectors.joining("\n\n"));
  }

  private static int rank(Body part) {
    return part.type.equals("text/plain")
        ? 0
        : part.type.equals("text/html") || part.type.startsWith("multipart/") ? 1 : 2;
  }
}
