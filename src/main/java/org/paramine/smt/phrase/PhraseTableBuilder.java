package org.paramine.smt.phrase;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;
import org.paramine.io.Parallel;
import org.paramine.io.Progress;
import org.paramine.smt.phrase.PhraseProbabilities.Marginal;

/**
 * Builds a phrase table from an aligned corpus. Occurrences of pairs are sorted on disk twice: by
 * target phrase, to count those, and then by source phrase, to be scored and stored.
 */
public final class PhraseTableBuilder {
  /** Gives shards of about 250,000 occurrences, each of which takes some 40 MB to score. */
  private static final int WORDS_PER_SHARD = 50_000;

  private static final Comparator<PhrasePair> LIKELIEST_FIRST =
      Comparator.comparingDouble(PhraseTableBuilder::productOfScores).reversed();

  private final AlignedCorpus corpus;
  private final PhraseSettings settings;
  private final PhraseHash sourceHash;
  private final PhraseHash targetHash;
  private final OrientationModel orientations;
  private final int shards;

  /** Rows of target hash, source hash and occurrence. */
  private final DiskSort byTarget;

  /** Rows of source hash, target hash, occurrence and the target phrase's marginal. */
  private final DiskSort bySource;

  private final AtomicLongArray pairsSeen =
      new AtomicLongArray(PhraseProbabilities.HIGHEST_COUNT + 1);

  private PhraseTableBuilder(AlignedCorpus corpus, PhraseSettings settings, Path scratch)
      throws IOException {
    this.corpus = corpus;
    this.settings = settings;
    sourceHash = new PhraseHash(corpus.sourceWords());
    targetHash = new PhraseHash(corpus.targetWords());
    orientations = new OrientationModel(corpus, settings.smoothing() != Smoothing.NONE);
    long words = corpus.source().stream().mapToLong(sentence -> sentence.length).sum();
    shards = (int) (words / WORDS_PER_SHARD) + 2;
    byTarget = new DiskSort(scratch.resolve("by-target"), shards, 3);
    bySource = new DiskSort(scratch.resolve("by-source"), shards, 4);
  }

  /** Builds a table in which every occurrence counts once. */
  public static long build(
      AlignedCorpus corpus, PhraseSettings settings, Path file, Progress progress)
      throws IOException {
    return build(corpus, FavouredSpans.NONE, settings, file, progress);
  }

  /**
   * Writes a file for {@link StoredPhraseTable}, sorting in a folder beside it.
   *
   * @return the number of phrase pairs stored
   */
  public static long build(
      AlignedCorpus corpus,
      FavouredSpans favoured,
      PhraseSettings settings,
      Path file,
      Progress progress)
      throws IOException {
    Path scratch = file.resolveSibling(file.getFileName() + ".sorting");
    PhraseTableBuilder builder = new PhraseTableBuilder(corpus, settings, scratch);
    long pairs;
    try (Progress.Task task = progress.start("Scoring phrases", 2L * builder.shards)) {
      builder.extract(favoured);
      Parallel.forEach(builder.shards, shard -> builder.countTargets(shard, task));
      pairs = builder.write(file, task);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    for (String emptied : List.of("by-target", "by-source", "")) {
      Files.delete(scratch.resolve(emptied));
    }
    return pairs;
  }

  private void extract(FavouredSpans favoured) {
    boolean[] standsAlone = new boolean[corpus.sourceWords().size()];
    for (int sentence = 0; sentence < corpus.size(); sentence++) {
      int[] source = corpus.source().get(sentence);
      new PhraseExtractor(corpus, sentence, settings.maxLength())
          .extract(
              at -> {
                standsAlone[source[at.sourceStart()]] |= at.sourceEnd() == at.sourceStart() + 1;
                add(at);
                if (favoured.contains(at.sentence(), at.sourceStart(), at.sourceEnd())) {
                  addRow(at);
                }
              });
    }
    if (settings.smoothing() != Smoothing.NONE) {
      // A word that only occurs inside longer phrases would be unknown in any other context.
      for (int sentence = 0; sentence < corpus.size(); sentence++) {
        int[] source = corpus.source().get(sentence);
        new PhraseExtractor(corpus, sentence, settings.maxLength())
            .extractLoosely(word -> !standsAlone[source[word]], this::add);
      }
    }
  }

  private void add(Occurrence at) {
    orientations.observe(at);
    addRow(at);
  }

  private void addRow(Occurrence at) {
    byTarget.add(
        targetHash.of(corpus.target().get(at.sentence()), at.targetStart(), at.targetEnd()),
        sourceHash.of(corpus.source().get(at.sentence()), at.sourceStart(), at.sourceEnd()),
        at.pack());
  }

  private void countTargets(int shard, Progress.Task task) {
    long[][] rows = byTarget.take(shard);
    long[] targets = rows[0];
    long[] sources = rows[1];
    int end;
    for (int start = 0; start < targets.length; start = end) {
      end = DiskSort.endOfRun(targets, start, targets.length);
      int[] pairStarts = runStarts(sources, start, end);
      for (int pair = 1; pair < pairStarts.length; pair++) {
        int count = runStarts(rows[2], pairStarts[pair - 1], pairStarts[pair]).length - 1;
        pairsSeen.incrementAndGet(Math.min(count, PhraseProbabilities.HIGHEST_COUNT));
      }
      long marginal = new Marginal(end - start, pairStarts.length - 1).pack();
      for (int row = start; row < end; row++) {
        bySource.add(sources[row], targets[row], rows[2][row], marginal);
      }
    }
    task.advance(1);
  }

  private long write(Path file, Progress.Task task) throws IOException {
    long[] seen = IntStream.range(0, pairsSeen.length()).mapToLong(pairsSeen::get).toArray();
    PhraseScorer scorer =
        new PhraseScorer(corpus, new PhraseProbabilities(settings.smoothing(), seen), orientations);
    int batch = Runtime.getRuntime().availableProcessors();
    long pairs = 0;
    try (TableFile.Writer out = new TableFile.Writer(file)) {
      out.append(StoredPhraseTable.header(settings.maxLength(), shards, corpus));
      for (int first = 0; first < shards; first += batch) {
        List<Integer> some =
            IntStream.range(first, Math.min(shards, first + batch)).boxed().toList();
        for (Shard.Builder shard : Parallel.map(some, index -> score(index, scorer))) {
          out.append(shard.bytes());
          pairs += shard.pairs();
          task.advance(1);
        }
      }
    }
    return pairs;
  }

  private Shard.Builder score(int shard, PhraseScorer scorer) {
    Shard.Builder builder = new Shard.Builder(corpus.sourceWords(), corpus.targetWords());
    long[][] rows = bySource.take(shard);
    long[] sources = rows[0];
    int end;
    for (int start = 0; start < sources.length; start = end) {
      end = DiskSort.endOfRun(sources, start, sources.length);
      builder.add(sources[start], translations(rows, start, end, scorer));
    }
    return builder;
  }

  /** The best translations of the source phrase that rows {@code start} to {@code end} share. */
  private List<PhrasePair> translations(long[][] rows, int start, int end, PhraseScorer scorer) {
    int[] pairStarts = runStarts(rows[1], start, end);
    Marginal source = new Marginal(end - start, pairStarts.length - 1);
    List<PhrasePair> pairs = new ArrayList<>(source.partners());
    for (int pair = 0; pair < source.partners(); pair++) {
      List<Occurrence> occurrences = new ArrayList<>(pairStarts[pair + 1] - pairStarts[pair]);
      int first = pairStarts[pair];
      int last = pairStarts[pair + 1];
      for (int row = first; row < last; row = DiskSort.endOfRun(rows[2], row, last)) {
        occurrences.add(Occurrence.unpack(rows[2][row]));
      }
      pairs.add(scorer.score(occurrences, last - first, source, Marginal.unpack(rows[3][first])));
    }
    pairs.sort(LIKELIEST_FIRST);
    return pairs.subList(0, Math.min(pairs.size(), settings.maxTranslations()));
  }

  /** Where each run of equal values starts, followed by {@code end}. */
  private static int[] runStarts(long[] column, int start, int end) {
    IntArrayList starts = new IntArrayList(2);
    for (int row = start; row < end; row = DiskSort.endOfRun(column, row, end)) {
      starts.add(row);
    }
    starts.add(end);
    return starts.toIntArray();
  }

  private static double productOfScores(PhrasePair pair) {
    double product = pair.count();
    for (float score : pair.scores()) {
      product *= score;
    }
    return product;
  }
}
