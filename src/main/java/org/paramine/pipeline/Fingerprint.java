package org.paramine.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.paramine.io.Version;

/** A digest of all that a stage's result depends on. */
final class Fingerprint {
  private Fingerprint() {}

  /**
   * Files count by content, so that a fresh checkout or a moved workspace redoes nothing.
   *
   * @param settings values whose text says all about them, as a record's does
   */
  static String of(List<?> settings, List<Path> filesAndFolders) throws IOException {
    MessageDigest digest = DigestUtils.getSha256Digest();
    digest.update(Version.current().getBytes(UTF_8));
    settings.forEach(setting -> digest.update(("\n" + setting).getBytes(UTF_8)));
    for (Path path : filesAndFolders) {
      Path top = path.toRealPath();
      for (Path file : filesIn(top)) {
        digest.update((top.relativize(file) + ":" + Files.size(file)).getBytes(UTF_8));
        DigestUtils.updateDigest(digest, file);
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static List<Path> filesIn(Path top) throws IOException {
    try (Stream<Path> tree = Files.walk(top)) {
      return tree.filter(file -> Files.isRegularFile(file) && Files.isReadable(file))
          .sorted()
          .toList();
    }
  }
}
