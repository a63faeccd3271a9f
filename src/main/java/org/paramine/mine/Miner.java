package org.paramine.mine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.paramine.align.document.PagePair;
import org.paramine.align.document.page.Pages;
import org.paramine.align.sentence.Alignment;
import org.paramine.align.sentence.SentenceAligner;
import org.paramine.corpus.DocumentPair;
import org.paramine.corpus.SentencePair;
import org.paramine.corpus.clean.Cleaner;
import org.paramine.corpus.clean.Cleaning;
import org.paramine.io.Progress;
import org.paramine.io.StageCount;
import org.paramine.io.Tally;
import org.paramine.lexicon.Example;
import org.paramine.lexicon.Lexicon;
import org.paramine.lexicon.Resources;
import org.paramine.mine.fragment.Fragment;
import org.paramine.mine.fragment.FragmentExtractor;
import org.paramine.mine.fragment.TextPair;
import org.paramine.mine.select.Classifier;
import org.paramine.mine.select.Match;
import org.paramine.mine.select.Selection;
import org.paramine.mine.select.SelectionSettings;
import org.paramine.mine.select.SentenceSelector;

/** A collection whose pages have been paired and whose sentences have been matched. */
public final class Miner {

  /** Pairs of pages too unlikely to be worth looking into for sentences. */
  private static final double MIN_CONFIDENCE = 0.5;

  private final Pages pages;
  private final Progress progress;
  private final List<PagePair> pairs;
  private final List<Alignment> alignments;
  private final Selection selection;

  /** Runs the bootstrapping loop, with its Lucene indices under {@code indexFolder}. */
  public Miner(
      Pages pages,
      Resources resources,
      MiningSettings settings,
      Path indexFolder,
      Progress progress)
      throws IOException {
    this.pages = pages;
    this.progress = progress;
    Lexicon prior =
        Lexicon.start(
            pages.languages(), pages.sourceTexts(), pages.targetTexts(), resources, progress);
    var texts = new PageTexts(pages, prior, settings.presplit());
    Bootstrap.Outcome outcome =
        new Bootstrap(pages, prior, texts, settings, progress).run(indexFolder);
    pairs = outcome.pairs().stream().filter(pair -> pair.confidence() >= MIN_CONFIDENCE).toList();
    progress.note(String.format(Locale.ROOT, "Aligning %,d document pairs", pairs.size()));
    alignments = SentenceAligner.align(texts.of(pairs), outcome.lexicon());
    selection =
        SentenceSelector.select(
            alignments, outcome.lexicon(), withModel(settings.selection(), resources), progress);
  }

  private static SelectionSettings withModel(SelectionSettings settings, Resources resources)
      throws IOException {
    Path model = resources.model();
    return model == null
        ? settings
        : Classifier.load(model).map(settings::withStored).orElse(settings);
  }

  /** The pairs of documents, in the order of the source documents. */
  public List<DocumentPair> documentPairs() {
    return pairs.stream().map(this::addresses).toList();
  }

  /** What was learnt of the two languages' words. */
  public Lexicon lexicon() {
    return selection.lexicon();
  }

  /** Takes the fragments, cleans, and gives all that was found. */
  public MiningResult harvest() {
    List<SentencePair> found =
        Stream.concat(
                selection.aligned().stream().map(match -> new Found(match, "aligned")),
                selection.selected().stream().map(match -> new Found(match, "selected")))
            .sorted(Comparator.comparingInt(each -> each.match().document()))
            .map(each -> sentencePair(each.match(), each.method()))
            .toList();
    Cleaner cleaner = Cleaner.forMining(pages.languages());
    Cleaning corpus = cleaner.clean(found);
    Cleaning fragments = cleaner.clean(fragments());
    return new MiningResult(
        documentPairs(),
        corpus.kept(),
        fragments.kept(),
        Stream.concat(corpus.rejected().stream(), fragments.rejected().stream()).toList(),
        selection.lexicon(),
        selection.classifier(),
        List.of(
            pages.count(),
            pairingCount(),
            selection.count(),
            corpus.count(),
            new StageCount(
                "Take fragments", "fragments", fragments.kept().size(), fragments.count().lost())));
  }

  private record Found(Match match, String method) {}

  private List<SentencePair> fragments() {
    List<SentencePair> leftovers =
        selection.leftovers().stream().map(match -> sentencePair(match, "llr")).toList();
    List<Example> parallel =
        selection.matches().stream()
            .map(match -> alignments.get(match.document()).example(match.bead()))
            .toList();
    List<TextPair> candidates =
        leftovers.stream().map(pair -> new TextPair(pair.source(), pair.target())).toList();
    List<SentencePair> fragments = new ArrayList<>();
    for (Fragment fragment : FragmentExtractor.extract(candidates, parallel, lexicon(), progress)) {
      SentencePair whole = leftovers.get(fragment.candidate());
      fragments.add(
          new SentencePair(
              fragment.source(),
              fragment.target(),
              fragment.score(),
              whole.sourceDocument(),
              whole.targetDocument(),
              whole.method()));
    }
    return fragments;
  }

  private SentencePair sentencePair(Match match, String method) {
    Alignment alignment = alignments.get(match.document());
    DocumentPair documents = addresses(pairs.get(match.document()));
    return new SentencePair(
        alignment.sourceText(match.bead()),
        alignment.targetText(match.bead()),
        match.bead().confidence(),
        documents.source(),
        documents.target(),
        method);
  }

  private DocumentPair addresses(PagePair pair) {
    return new DocumentPair(
        pages.sources().get(pair.source()).address(),
        pages.targets().get(pair.target()).address(),
        pair.confidence());
  }

  private StageCount pairingCount() {
    var tally = new Tally("Pair documents", "documents");
    tally.keep(2L * pairs.size());
    tally.lose(
        pages.languages().source().name() + ", no partner", pages.sources().size() - pairs.size());
    tally.lose(
        pages.languages().target().name() + ", no partner", pages.targets().size() - pairs.size());
    return tally.count();
  }
}
