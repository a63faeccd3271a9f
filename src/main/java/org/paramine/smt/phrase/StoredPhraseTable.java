package org.paramine.smt.phrase;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A memory-mapped phrase table: a header with both vocabularies, then the shards. */
public final class StoredPhraseTable implements PhraseTable {
  private final int longestSource;
  private final List<Shard> shards;

  private StoredPhraseTable(int longestSource, List<Shard> shards) {
    this.longestSource = longestSource;
    this.shards = shards;
  }

  public static StoredPhraseTable open(Path file) throws IOException {
    List<ByteBuffer> blocks = TableFile.map(file);
    if (blocks.isEmpty() || ByteSink.variableInt(blocks.get(0)) != blocks.size() - 1) {
      throw TableFile.unusable(file, "is cut short");
    }
    ByteBuffer header = blocks.get(0);
    int longestSource = ByteSink.variableInt(header);
    List<String> sourceWords = ByteSink.words(header);
    List<String> targetWords = ByteSink.words(header);
    return new StoredPhraseTable(
        longestSource,
        blocks.stream().skip(1).map(block -> new Shard(block, sourceWords, targetWords)).toList());
  }

  static ByteBuffer header(int longestSource, int shards, AlignedCorpus corpus) {
    ByteSink out = new ByteSink();
    out.putVariableInt(shards);
    out.putVariableInt(longestSource);
    out.putWords(corpus.sourceWords());
    out.putWords(corpus.targetWords());
    return out.written();
  }

  @Override
  public List<PhrasePair> translations(List<String> source) {
    long hash = PhraseHash.of(source);
    List<PhrasePair> found = shards.get(PhraseHash.shard(hash, shards.size())).find(hash);
    return found.isEmpty() || found.get(0).source().equals(source) ? found : List.of();
  }

  @Override
  public int longestSource() {
    return longestSource;
  }

  /** Every source phrase, in no useful order. */
  public Stream<List<String>> sources() {
    return shards.stream()
        .flatMap(
            shard ->
                IntStream.range(0, shard.size())
                    .mapToObj(phrase -> shard.translations(phrase).get(0).source()));
  }
}
