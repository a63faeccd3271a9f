package org.paramine.smt.tree;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.paramine.smt.context.CueWeights;
import org.paramine.smt.phrase.AlignedCorpus;
import org.paramine.smt.phrase.ByteSink;
import org.paramine.smt.phrase.TableFile;
import org.paramine.smt.rule.extract.Labeller;

/** The trees of a corpus's source side, and what was learnt from them. */
public final class Treebank implements Labeller {
  private static final int BLOCK_SENTENCES = 100_000;

  private final List<Forest> forests;
  final JoinModel joins;

  private Treebank(List<Forest> forests, JoinModel joins) {
    this.forests = forests;
    this.joins = joins;
  }

  public static Treebank learn(AlignedCorpus corpus, List<Forest> forests) {
    return new Treebank(forests, JoinModel.learn(corpus, forests));
  }

  @Override
  public int label(int sentence, int[] bounds) {
    return forests.get(sentence).fragment(bounds);
  }

  public void write(Path file) throws IOException {
    try (TableFile.Writer writer = new TableFile.Writer(file)) {
      writer.append(joins.weights().toBlock());
      for (int first = 0; first < forests.size(); first += BLOCK_SENTENCES) {
        ByteSink block = new ByteSink();
        for (Forest forest :
            forests.subList(first, Math.min(forests.size(), first + BLOCK_SENTENCES))) {
          block.putVariableInt(forest.rows.length);
          for (int value : forest.rows) {
            block.room(Integer.BYTES).putInt(value);
          }
        }
        writer.append(block.written());
      }
    }
  }

  /** {@code corpus} is the one that the trees are of. */
  public static Treebank read(Path file, AlignedCorpus corpus) throws IOException {
    List<ByteBuffer> blocks = TableFile.map(file);
    List<Forest> forests = new ArrayList<>();
    for (ByteBuffer block : blocks.stream().skip(1).toList()) {
      while (block.hasRemaining()) {
        int[] rows = new int[ByteSink.variableInt(block)];
        for (int i = 0; i < rows.length; i++) {
          rows[i] = block.getInt();
        }
        forests.add(new Forest(rows));
      }
    }
    if (forests.size() != corpus.size()) {
      throw TableFile.unusable(file, "is cut short");
    }
    return new Treebank(forests, new JoinModel(CueWeights.read(blocks.get(0))));
  }
}
