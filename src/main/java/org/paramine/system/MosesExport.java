package org.paramine.system;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.paramine.io.AtomicFiles;
import org.paramine.io.InputException;
import org.paramine.io.LineReader;
import org.paramine.io.Progress;
import org.paramine.lm.LanguageModel;
import org.paramine.smt.feature.PhraseEvidence;
import org.paramine.smt.model.FeatureGroup;
import org.paramine.smt.model.NbestFormat;
import org.paramine.smt.model.Weights;
import org.paramine.smt.phrase.PhrasePair;
import org.paramine.smt.phrase.PhraseTable;
import org.paramine.smt.phrase.StoredPhraseTable;
import org.paramine.smt.phrase.VerbatimGuard;
import org.paramine.system.method.PhraseEngine;
import org.paramine.system.method.TargetModels;

/** Writes a system of ours as a moses.ini with text tables and an ARPA model. */
public final class MosesExport {
  private static final String PHRASES = "phrase-table.gz";
  private static final String REORDERING = "reordering-table.gz";
  private static final String WORD_MODEL = "lm.arpa";
  private static final String INI =
      """
      [input-factors]
      0

      [mapping]
      0 T 0

      [distortion-limit]
      %d

      [feature]
      UnknownWordPenalty
      WordPenalty
      PhrasePenalty
      PhraseDictionaryMemory name=TranslationModel0 num-features=%d path=%s input-factor=0 \
      output-factor=0
      LexicalReordering name=LexicalReordering0 num-features=6 type=wbe-msd-bidirectional-fe-allff \
      input-factor=0 output-factor=0 path=%s
      Distortion
      KENLM name=LM0 factor=0 path=%s order=%d

      [weight]
      UnknownWordPenalty0= 1
      %s
      """;

  private final ModelFolder folder;
  private final TranslationSystem system;
  private final PhraseTable table;
  private final Progress progress;

  private MosesExport(ModelFolder folder, Progress progress) throws IOException {
    this.folder = folder;
    if (!folder.isPlainPhraseBased(progress)) {
      throw InputException.in(
          folder.folder(),
          "only a plain phrase-based system can be exported; train one without other methods");
    }
    this.system = folder.open(progress);
    this.progress = progress;
    this.table = new VerbatimGuard(StoredPhraseTable.open(folder.file(PhraseEngine.PHRASES)));
  }

  /** {@code out} must be new or empty. */
  public static void export(Path model, Path out, Progress progress) throws IOException {
    String[] held = out.toFile().list();
    if (held != null && held.length > 0) {
      throw InputException.in(out, "is not empty; name a new or empty folder");
    }
    AtomicFiles.replaceDirectory(out, new MosesExport(new ModelFolder(model), progress)::write);
  }

  private void write(Path out) throws IOException {
    if (!system.tokenized()) {
      progress.warn(
          "the export takes and gives paramine's own truecased tokens; for a system that fits"
              + " Moses's tools, tokenise with those and train with --tokenized");
    }
    // Moses's converters want whole rows in order, and the separator takes part in that.
    List<String> sources =
        StoredPhraseTable.open(folder.file(PhraseEngine.PHRASES))
            .sources()
            .map(source -> String.join(" ", source) + " |||")
            .sorted()
            .toList();
    AtomicFiles.write(out.resolve(PHRASES), text -> writeRows(sources, MosesExport::scores, text));
    AtomicFiles.write(
        out.resolve(REORDERING),
        text -> writeRows(sources, pair -> numbers(widen(pair.orientations())), text));
    LanguageModel words = LanguageModel.read(folder.file(TargetModels.WORD_MODEL), progress);
    writeArpa(words, out.resolve(WORD_MODEL));
    String ini =
        INI.formatted(
            system.search().distortionLimit(),
            PhrasePair.SCORES + PhraseEvidence.SIZE,
            PHRASES,
            REORDERING,
            WORD_MODEL,
            words.order(),
            String.join("\n", weights()));
    Files.writeString(out.resolve("moses.ini"), ini);
  }

  private void writeRows(List<String> sources, Function<PhrasePair, String> values, Writer out)
      throws IOException {
    try (Progress.Task task = progress.start("Writing a table", sources.size())) {
      for (String source : sources) {
        List<String> fields = List.of(source.split(" ", -1));
        List<String> words = fields.subList(0, fields.size() - 1);
        for (PhrasePair pair : table.translations(words)) {
          if (pair.count() > 0) {
            out.append(escaped(pair.source())).append(" ||| ").append(escaped(pair.target()));
            out.append(" ||| ").append(values.apply(pair)).append('\n');
          }
        }
        task.advance(1);
      }
    }
  }

  private static String escaped(List<String> words) {
    return NbestFormat.escape(String.join(" ", words));
  }

  /** Moses takes the logarithm of each column, so the evidence goes in as powers of e. */
  private static String scores(PhrasePair pair) {
    DoubleStream evidence = Arrays.stream(PhraseEvidence.values(pair)).map(Math::exp);
    return numbers(DoubleStream.concat(widen(pair.scores()), evidence)) + " ||| " + pair.links();
  }

  private static DoubleStream widen(float[] values) {
    return IntStream.range(0, values.length).mapToDouble(i -> values[i]);
  }

  private static String numbers(DoubleStream values) {
    StringJoiner text = new StringJoiner(" ");
    values.forEach(value -> text.add(Float.toString((float) value)));
    return text.toString();
  }

  private static void writeArpa(LanguageModel model, Path file) throws IOException {
    model.writeArpa(file);
    try (LineReader unescaped = LineReader.open(file, Progress.SILENT)) {
      AtomicFiles.write(
          file,
          out -> {
            for (String line = unescaped.next(); line != null; line = unescaped.next()) {
              out.append(NbestFormat.escape(line)).append('\n');
            }
          });
    }
  }

  private List<String> weights() {
    Weights weights = system.weights();
    List<String> rows = new ArrayList<>();
    DoubleStream table = DoubleStream.empty();
    double fluency = 0;
    for (FeatureGroup group : weights.layout().groups()) {
      double[] values = weights.values(group);
      switch (group.name()) {
        case "TranslationModel0", "PhraseEvidence0" ->
            table = DoubleStream.concat(table, Arrays.stream(values));
        case "LM0" -> fluency += values[0];
        case "ClassLM0", "OperationLM0" -> {
          fluency += values[0];
          progress.warn(
              group.name()
                  + " has no counterpart in Moses, so its weight goes to LM0; tune the new"
                  + " moses.ini, or train with --moses-features");
        }
        default -> rows.add(group.name() + "= " + numbers(Arrays.stream(values)));
      }
    }
    rows.add("TranslationModel0= " + numbers(table));
    rows.add("LM0= " + (float) fluency);
    return rows;
  }
}
