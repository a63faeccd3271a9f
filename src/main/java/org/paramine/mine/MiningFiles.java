package org.paramine.mine;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.paramine.corpus.CorpusTsv;
import org.paramine.corpus.DocumentPair;
import org.paramine.corpus.clean.RejectedTsv;
import org.paramine.io.AtomicFiles;
import org.paramine.io.FormatVersion;
import org.paramine.io.Json;

/** The files in mining's output folder. */
public final class MiningFiles {

  public static final String INPUTS = "inputs.tsv";
  public static final String DOCUMENTS = "documents.tsv";
  public static final String CORPUS = "corpus.tsv";
  public static final String FRAGMENTS = "fragments.tsv";
  public static final String TMX = "corpus.tmx";
  public static final String REJECTED = "rejected.tsv";
  public static final String LEXICON = "lexicon.tsv";
  public static final String MODEL = "model";
  public static final String REPORT = "report.html";

  public static final FormatVersion MODEL_FORMAT = new FormatVersion("mining model", 1);

  private MiningFiles() {}

  /** Writes the tables of what was found, and what was learnt. */
  public static void write(Path out, MiningResult result) throws IOException {
    AtomicFiles.write(out.resolve(DOCUMENTS), text -> writeDocuments(text, result.documents()));
    CorpusTsv.write(out.resolve(CORPUS), result.corpus());
    CorpusTsv.write(out.resolve(FRAGMENTS), result.fragments());
    RejectedTsv.write(out.resolve(REJECTED), result.rejected());
    result.lexicon().writeTsv(out.resolve(LEXICON));
    result.lexicon().save(out.resolve(MODEL));
    result.classifier().save(out.resolve(MODEL));
  }

  /** Makes a folder with a lexicon and a classifier the model of a finished run. */
  public static void finishModel(Path model, MiningTotals totals) throws IOException {
    Json.write(model.resolve(MiningTotals.FILE_NAME), totals);
    MODEL_FORMAT.stamp(model);
  }

  private static void writeDocuments(Writer text, List<DocumentPair> pairs) throws IOException {
    CorpusTsv.writeRow(text, List.of("source_document", "target_document", "score"));
    for (DocumentPair pair : pairs) {
      CorpusTsv.writeRow(
          text, List.of(pair.source(), pair.target(), CorpusTsv.format(pair.score())));
    }
  }
}
