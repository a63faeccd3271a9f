package org.paramine.extract;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.paramine.corpus.Block;
import org.paramine.corpus.Document;
import org.paramine.io.Progress;
import org.paramine.text.LanguagePair;

/** A folder to fill with model-written files and to extract. */
abstract class ExtractFixture {
  @TempDir Path folder;

  Path write(String name, Object content) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.write(file, bytes(content));
  }

  Extraction extract(Path... inputs) throws IOException {
    return new Extractor(LanguagePair.of("en", "de"), Progress.SILENT).extract(List.of(inputs));
  }

  Document document(String name, Object content) throws IOException {
    Extraction extraction = extract(write(name, content));
    if (extraction.documents().size() != 1) {
      throw new AssertionError(extraction.files());
    }
    return extraction.documents().get(0);
  }

  /** The texts that may go into a corpus. */
  static List<String> texts(Document document) {
    return document.blocks().stream()
        .filter(block -> block.kind() != Block.Kind.NAVIGATION)
        .map(Block::text)
        .toList();
  }

  /** Each file as "name status reason". */
  List<String> outcomes(Extraction extraction) {
    return extraction.files().stream()
        .map(
            f -> (f.file().replace(folder + "/", "") + " " + f.status() + " " + f.reason()).strip())
        .toList();
  }

  static byte[] zip(Object... namesAndContents) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < namesAndContents.length; i += 2) {
        zip.putNextEntry(new ZipEntry((String) namesAndContents[i]));
        zip.write(bytes(namesAndContents[i + 1]));
      }
    }
    return bytes.toByteArray();
  }

  static byte[] gzip(Object content) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var gzip = new GZIPOutputStream(bytes)) {
      gzip.write(bytes(content));
    }
    return bytes.toByteArray();
  }

  static byte[] bytes(Object content) {
    return content instanceof byte[] raw ? raw : content.toString().getBytes(UTF_8);
  }
}
