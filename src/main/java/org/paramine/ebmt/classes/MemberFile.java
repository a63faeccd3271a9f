package org.paramine.ebmt.classes;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.paramine.io.AtomicFiles;
import org.paramine.io.LineReader;
import org.paramine.io.Progress;
import org.paramine.text.Spaces;

/** Stores members in a system's folder: class, source tokens and target tokens, between tabs. */
public final class MemberFile {
  private MemberFile() {}

  public static void write(List<Member> members, Path file) throws IOException {
    AtomicFiles.writeLines(file, members.stream().map(MemberFile::row).toList());
  }

  private static String row(Member member) {
    return String.join(
        "\t",
        member.className(),
        String.join(" ", member.source()),
        String.join(" ", member.target()));
  }

  public static List<Member> read(Path file) throws IOException {
    List<Member> members = new ArrayList<>();
    try (LineReader reader = LineReader.open(file, Progress.SILENT)) {
      for (String line = reader.next(); line != null; line = reader.next()) {
        String[] cells = line.split("\t", -1);
        if (cells.length != 3 || cells[1].isBlank() || cells[2].isBlank()) {
          throw reader.error("expected a class, a source and a target; train the model again");
        }
        members.add(new Member(cells[0], Spaces.split(cells[1]), Spaces.split(cells[2])));
      }
    }
    return members;
  }
}
