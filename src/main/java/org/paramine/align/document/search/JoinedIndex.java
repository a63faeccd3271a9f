package org.paramine.align.document.search;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.FSDirectory;
import org.paramine.io.AtomicFiles;

/** Makes one search index of several, by copying their files. */
public final class JoinedIndex {
  private JoinedIndex() {}

  /** The parts are folders that {@link SearchIndex} wrote to. */
  public static void write(Path folder, List<Path> parts) throws IOException {
    SearchIndex.FORMAT.checkReplaceable(folder.resolve(SearchIndex.SUBFOLDER));
    AtomicFiles.replaceDirectory(
        folder.resolve(SearchIndex.SUBFOLDER),
        partial -> {
          try (var directory = FSDirectory.open(partial);
              var writer =
                  new IndexWriter(
                      directory, new IndexWriterConfig().setMergePolicy(NoMergePolicy.INSTANCE))) {
            for (Path part : parts) {
              try (var added = FSDirectory.open(part.resolve(SearchIndex.SUBFOLDER))) {
                writer.addIndexes(added);
                writer.setLiveCommitData(
                    SegmentInfos.readLatestCommit(added).getUserData().entrySet());
              }
            }
          }
          SearchIndex.FORMAT.stamp(partial);
        });
  }
}
