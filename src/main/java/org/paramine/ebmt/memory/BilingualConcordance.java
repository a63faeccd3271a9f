package org.paramine.ebmt.memory;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.lucene.search.DocIdSetIterator;
import org.jspecify.annotations.Nullable;
import org.paramine.align.document.search.PairIndex;
import org.paramine.align.document.search.PairIndex.Holders;
import org.paramine.align.document.search.Searcher;
import org.paramine.corpus.SentencePair;
import org.paramine.io.Parallel;

/** Finds the pairs that hold a query on either side, and marks it and its translation. */
public final class BilingualConcordance {
  private final TranslationMemory memory;
  private final Searcher searcher;
  private final PairIndex index;

  /**
   * A pair that was found.
   *
   * @param number its place in the corpus, from 0
   * @param score 1 if it holds the query's words in a row, and less for a part of them; BM25 for a
   *     query in Lucene's syntax
   */
  public record Usage(
      int number, double score, SentencePair pair, MarkedText source, MarkedText target) {}

  /**
   * A pair before its translation is looked for.
   *
   * @param words the places of the query's words on this side
   * @param phrase the pairs that hold those words in a row, if this one does
   */
  private record Found(
      int number,
      double score,
      SentencePair pair,
      MemorySide side,
      BitSet words,
      @Nullable Holders phrase) {}

  BilingualConcordance(TranslationMemory memory, Searcher searcher, PairIndex index) {
    this.memory = memory;
    this.searcher = searcher;
    this.index = index;
  }

  /** The best pairs, best first. */
  public List<Usage> find(Searcher.Request request) throws IOException {
    List<MemorySide> sides =
        searcher.wanted(request.language()).stream().map(memory::side).toList();
    List<Found> found = request.luceneSyntax() ? bySyntax(request, sides) : byWords(request, sides);
    found.sort(Comparator.comparingDouble(Found::score).reversed());
    Map<List<String>, Found> distinct = new LinkedHashMap<>();
    for (Found each : found) {
      distinct.putIfAbsent(List.of(each.pair().source(), each.pair().target()), each);
    }
    return Parallel.map(
        distinct.values().stream().limit(request.limit()).toList(),
        each -> {
          try {
            return marked(each);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private List<Found> bySyntax(Searcher.Request request, List<MemorySide> sides)
      throws IOException {
    List<Searcher.Hit> hits = searcher.search(request);
    List<Found> found = new ArrayList<>();
    for (MemorySide side : sides) {
      Set<String> keys = searcher.keys(request, side.language());
      for (Searcher.Hit hit : hits) {
        SentencePair pair = index.pair(hit.number());
        BitSet words = placesOf(keys, side.textOf(pair).keys());
        found.add(new Found(hit.number(), hit.score(), pair, side, words, null));
      }
    }
    // Of a pair's two sides, the one with more of the words is shown.
    found.sort(Comparator.comparingInt(each -> -each.words().cardinality()));
    return found;
  }

  /** The pairs with all the words in a row, and if those are too few, pairs with any of them. */
  private List<Found> byWords(Searcher.Request request, List<MemorySide> sides) throws IOException {
    Map<Double, List<Found>> byCost = new TreeMap<>();
    for (MemorySide side : sides) {
      CodedText query = side.code(request.text()).checkedAsQuery();
      List<String> keys = query.keys();
      DocIdSetIterator candidates = index.holdingRarest(side.language(), keys);
      var scan = new PhraseScan(query);
      for (Cheapest.Kept kept : scan.shortest(side.files(), candidates, request.limit())) {
        Found found = judged(kept.number(), side, keys, keys.size() > 1 ? scan.holders() : null);
        byCost.computeIfAbsent(kept.cost(), cost -> new ArrayList<>()).add(found);
      }
    }
    List<Found> found = new ArrayList<>();
    byCost.values().forEach(found::addAll);
    if (found.size() < request.limit()) {
      for (MemorySide side : sides) {
        List<String> keys = side.code(request.text()).keys();
        for (int number : index.holdingAny(side.language(), keys, request.limit())) {
          found.add(judged(number, side, keys, null));
        }
      }
    }
    return found;
  }

  /** Scores by the mean of two shares of the query: its words held, and its longest run held. */
  private Found judged(int number, MemorySide side, List<String> query, @Nullable Holders phrase)
      throws IOException {
    SentencePair pair = index.pair(number);
    List<String> keys = side.textOf(pair).keys();
    var phrases = new BitSet();
    int longest = 0;
    int[] runs = new int[query.size() + 1];
    for (int at = 0; at < keys.size(); at++) {
      for (int i = query.size(); i > 0; i--) {
        runs[i] = query.get(i - 1).equals(keys.get(at)) ? runs[i - 1] + 1 : 0;
        longest = Math.max(longest, runs[i]);
      }
      if (runs[query.size()] == query.size()) {
        phrases.set(at + 1 - query.size(), at + 1);
      }
    }
    int held = placesOf(new HashSet<>(keys), query).cardinality();
    BitSet words = phrases.isEmpty() ? placesOf(new HashSet<>(query), keys) : phrases;
    return new Found(number, (held + longest) / (2.0 * query.size()), pair, side, words, phrase);
  }

  private static BitSet placesOf(Set<String> wanted, List<String> keys) {
    var places = new BitSet();
    for (int i = 0; i < keys.size(); i++) {
      places.set(i, wanted.contains(keys.get(i)));
    }
    return places;
  }

  private Usage marked(Found found) throws IOException {
    MemorySide side = found.side();
    MemorySide other = memory.side(memory.otherThan(side.language()));
    CodedText text = side.textOf(found.pair());
    CodedText translation = other.textOf(found.pair());
    BitSet spotted =
        new TranslationSpotter(index, side, text, other, translation)
            .translationOf(found.words(), found.phrase());
    MarkedText asked = MarkedText.highlighting(text, found.words());
    MarkedText answer = MarkedText.highlighting(translation, spotted);
    return side.isSource()
        ? new Usage(found.number(), found.score(), found.pair(), asked, answer)
        : new Usage(found.number(), found.score(), found.pair(), answer, asked);
  }
}
