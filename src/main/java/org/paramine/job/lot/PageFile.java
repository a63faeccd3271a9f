package org.paramine.job.lot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.paramine.corpus.Block;
import org.paramine.corpus.Document;
import org.paramine.text.Language;

/** How documents are stored between reading and mining: each as its length and its bytes. */
public final class PageFile {
  private static final int ABSENT = -1;

  private PageFile() {}

  /** Gives the number of bytes written. */
  public static int append(Document document, DataOutputStream file) throws IOException {
    var bytes = new ByteArrayOutputStream();
    var out = new DataOutputStream(bytes);
    write(document.id(), out);
    write(document.language().code(), out);
    out.writeInt(document.blocks().size());
    for (Block block : document.blocks()) {
      write(block.text(), out);
      write(block.kind().name(), out);
      write(block.tag(), out);
    }
    write(document.url(), out);
    write(document.title(), out);
    write(Objects.toString(document.date(), null), out);
    out.writeInt(document.translations().size());
    for (String translation : document.translations()) {
      write(translation, out);
    }
    file.writeInt(bytes.size());
    bytes.writeTo(file);
    return Integer.BYTES + bytes.size();
  }

  /** Reads the bytes that follow a length. {@code shared} makes equal texts one object. */
  static Document decode(ByteBuffer in, UnaryOperator<String> shared) {
    String id = text(in);
    var language = new Language(text(in));
    List<Block> blocks = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      blocks.add(
          new Block(shared.apply(text(in)), Block.Kind.valueOf(text(in)), shared.apply(text(in))));
    }
    String url = optionalText(in);
    String title = optionalText(in);
    String date = optionalText(in);
    List<String> translations = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      translations.add(text(in));
    }
    return new Document(
        id,
        language,
        blocks,
        url,
        title,
        date == null ? null : LocalDate.parse(date),
        translations);
  }

  private static void write(@Nullable String text, DataOutputStream out) throws IOException {
    if (text == null) {
      out.writeInt(ABSENT);
    } else {
      byte[] bytes = text.getBytes(UTF_8);
      out.writeInt(bytes.length);
      out.write(bytes);
    }
  }

  private static String text(ByteBuffer in) {
    return Objects.requireNonNull(optionalText(in));
  }

  private static @Nullable String optionalText(ByteBuffer in) {
    int length = in.getInt();
    if (length == ABSENT) {
      return null;
    }
    byte[] bytes = new byte[length];
    in.get(bytes);
    return new String(bytes, UTF_8);
  }
}
