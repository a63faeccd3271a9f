package org.paramine.smt.phrase;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paramine.text.Vocabulary;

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
    List<String> sourceWords = readVocabulary(header);
    List<String> targetWords = readVocabulary(header);
    return new StoredPhraseTable(
        longestSource,
        blocks.stream().skip(1).map(block -> new Shard(block, sourceWords, targetWords)).toList());
  }

  static ByteBuffer header(int longestSource, int shards, AlignedCorpus corpus) {
    ByteSink out = new ByteSink();
    out.putVariableInt(shards);
    out.putVariableInt(longestSource);
    writeVocabulary(corpus.sourceWords(), out);
    writeVocabulary(corpus.targetWords(), out);
    return out.written();
  }

  private static void writeVocabulary(Vocabulary vocabulary, ByteSink out) {
    out.putVariableInt(vocabulary.size());
    for (int id = 0; id < vocabulary.size(); id++) {
      byte[] word = vocabulary.word(id).getBytes(UTF_8);
      out.putVariableInt(word.length);
      out.room(word.length).put(word);
    }
  }

  private static List<String> readVocabulary(ByteBuffer in) {
    int size = ByteSink.variableInt(in);
    List<String> words = new ArrayList<>(size);
    for (int id = 0; id < size; id++) {
      byte[] word = new byte[ByteSink.variableInt(in)];
      in.get(word);
      words.add(new String(word, UTF_8));
    }
    return words;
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
