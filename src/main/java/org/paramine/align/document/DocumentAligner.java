package org.paramine.align.document;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;
import org.paramine.align.document.page.Page;
import org.paramine.align.document.page.Pages;
import org.paramine.io.FormatVersion;
import org.paramine.io.Parallel;
import org.paramine.lexicon.Lexicon;

/**
 * Pairs the pages of a collection one to one. The pages are indexed once, and can then be paired
 * again and again as the lexicon grows.
 */
public final class DocumentAligner implements Closeable {

  private static final FormatVersion FORMAT = new FormatVersion("pairing index", 1);

  /** Pages retrieved for each page. */
  private static final int RETRIEVED = 20;

  /** Of these, how many with the best cosines get the costlier measures too. */
  private static final int SHORTLIST = 6;

  private static final double LINK_FACTOR = 3;
  private static final double DISTANT_DATE_FACTOR = 0.6;

  private final Pages pages;
  private final Lexicon prior;
  private final TermSpace space;
  private final List<Skeleton> sourceSkeletons;
  private final List<Skeleton> targetSkeletons;
  private final CandidateIndex sourceIndex;
  private final CandidateIndex targetIndex;

  /**
   * Indexes the pages under {@code indexFolder/pairing}.
   *
   * @param prior the lexicon before anything was learnt from these pages
   */
  public DocumentAligner(Pages pages, Lexicon prior, Path indexFolder) throws IOException {
    this.pages = pages;
    this.prior = prior;
    space = new TermSpace(pages, prior);
    sourceSkeletons = Parallel.map(pages.sources(), page -> new Skeleton(page.document()));
    targetSkeletons = Parallel.map(pages.targets(), page -> new Skeleton(page.document()));
    Path folder = indexFolder.resolve("pairing");
    sourceIndex = new CandidateIndex(folder.resolve("source"), pages.sources(), space.sources());
    targetIndex = new CandidateIndex(folder.resolve("target"), pages.targets(), space.targets());
    FORMAT.stamp(folder);
  }

  /**
   * Matches the pages, doubtful pairs included, in the order of the source pages.
   *
   * @param examples an earlier round's sure pairs, which teach topics, address patterns and dates
   */
  public List<PagePair> align(PairingMethod method, Lexicon lexicon, List<PagePair> examples) {
    Set<Cell> links = new AddressLinks(pages).find(examples);
    if (method == PairingMethod.URL) {
      return Matcher.matchDeclared(links);
    }
    return Matcher.match(new Round(lexicon, examples).candidates(method, links));
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(sourceIndex, targetIndex);
  }

  private static List<Candidate> score(List<Cell> cells, ToDoubleFunction<Cell> measure) {
    return Parallel.map(cells, cell -> new Candidate(cell, measure.applyAsDouble(cell)));
  }

  /** The pages as one lexicon shows them. */
  private final class Round {
    private final List<PagePair> examples;
    private final Glossary glossary;
    private final List<TermVector> sourceVectors;
    private final List<TermVector> targetVectors;
    private final DateWindow window;

    Round(Lexicon lexicon, List<PagePair> examples) {
      this.examples = examples;
      glossary = new Glossary(space, prior, lexicon);
      sourceVectors = Parallel.map(space.sources(), glossary::tfIdf);
      targetVectors = Parallel.map(space.targets(), glossary::tfIdf);
      window = DateWindow.learn(pages, examples);
    }

    List<Candidate> candidates(PairingMethod method, Set<Cell> links) {
      Map<Cell, Double> retrieved = retrieve();
      List<Cell> cells = List.copyOf(retrieved.keySet());
      return switch (method) {
        case TFIDF -> score(cells, cell -> retrieved.getOrDefault(cell, 0.0));
        case COSINE -> score(cells, this::cosine);
        case TSIM -> score(cells, this::tsim);
        case TOPIC -> score(cells, examples.isEmpty() ? this::cosine : topics());
        case STRUCTURE -> score(cells, this::structure);
        case COMBINED, URL -> score(shortlist(cells, links), cell -> combined(cell, links));
      };
    }

    /** Each page queries the other side. A pair's score is the sum of the two directions'. */
    private Map<Cell, Double> retrieve() {
      Map<Cell, Double> scores = new HashMap<>();
      Stream.concat(
              query(pages.sources(), sourceVectors, targetIndex, Cell::new),
              query(pages.targets(), targetVectors, sourceIndex, (t, s) -> new Cell(s, t)))
          .forEach(candidate -> scores.merge(candidate.cell(), candidate.score(), Double::sum));
      return scores;
    }

    private Stream<Candidate> query(
        List<Page> side,
        List<TermVector> vectors,
        CandidateIndex index,
        BiFunction<Integer, Integer, Cell> cell) {
      return Parallel.map(
              IntStream.range(0, side.size()).boxed().toList(),
              page ->
                  hits(index, vectors.get(page), side.get(page)).stream()
                      .map(hit -> new Candidate(cell.apply(page, hit.page()), hit.score()))
                      .toList())
          .stream()
          .flatMap(List::stream);
    }

    /** A dated page looks around its date too, where old reports cannot crowd its partner out. */
    private List<CandidateIndex.Hit> hits(CandidateIndex index, TermVector vector, Page page) {
      List<CandidateIndex.Hit> hits = new ArrayList<>(index.search(vector, RETRIEVED));
      LocalDate date = page.document().date();
      if (date != null) {
        for (CandidateIndex.Hit hit : index.searchAround(vector, date, window.days(), RETRIEVED)) {
          if (hits.stream().noneMatch(known -> known.page() == hit.page())) {
            hits.add(hit);
          }
        }
      }
      return hits;
    }

    private List<Cell> shortlist(List<Cell> cells, Set<Cell> links) {
      List<Candidate> ranked = new ArrayList<>(score(cells, cell -> cosine(cell) * dates(cell)));
      ranked.sort(Candidate.BEST_FIRST);
      int[] ofSource = new int[sourceVectors.size()];
      int[] ofTarget = new int[targetVectors.size()];
      List<Cell> shortlist = new ArrayList<>(links);
      for (Candidate candidate : ranked) {
        Cell cell = candidate.cell();
        int rank = Math.min(ofSource[cell.source()]++, ofTarget[cell.target()]++);
        if (rank < SHORTLIST && !links.contains(cell)) {
          shortlist.add(cell);
        }
      }
      return shortlist;
    }

    private double combined(Cell cell, Set<Cell> links) {
      double content = Math.sqrt(cosine(cell) * tsim(cell));
      return content * (0.5 + structure(cell)) * (links.contains(cell) ? LINK_FACTOR : dates(cell));
    }

    private double cosine(Cell cell) {
      return sourceVectors.get(cell.source()).dot(targetVectors.get(cell.target()));
    }

    private double tsim(Cell cell) {
      return glossary.tsim(space.sources().get(cell.source()), space.targets().get(cell.target()));
    }

    private double structure(Cell cell) {
      Skeleton source = sourceSkeletons.get(cell.source());
      Skeleton target = targetSkeletons.get(cell.target());
      return source.similarity(target) * Math.sqrt(source.lengthAgreement(target));
    }

    private double dates(Cell cell) {
      Page source = pages.sources().get(cell.source());
      return window.separates(source, pages.targets().get(cell.target())) ? DISTANT_DATE_FACTOR : 1;
    }

    private ToDoubleFunction<Cell> topics() {
      var model = new TopicModel(space, examples);
      List<float[]> sources = model.mixtures(space.sources());
      List<float[]> targets = model.mixtures(space.targets());
      return cell -> TopicModel.similarity(sources.get(cell.source()), targets.get(cell.target()));
    }
  }
}
