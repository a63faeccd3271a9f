package org.paramine.mine;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.paramine.align.document.PagePair;
import org.paramine.align.document.page.Page;
import org.paramine.align.document.page.Pages;
import org.paramine.align.sentence.Passage;
import org.paramine.align.sentence.PassagePair;
import org.paramine.align.sentence.Sentence;
import org.paramine.corpus.Block;
import org.paramine.io.Parallel;
import org.paramine.lexicon.Lexicon;

/**
 * The sentences of paired pages, ready to align. Whatever the two pages have word for word in
 * common was not translated, and is taken out of both. Remembers its work from round to round.
 */
final class PageTexts {

  private final Pages pages;
  private final Lexicon lexicon;
  private final boolean presplit;
  private final Map<List<Integer>, PassagePair> known = new ConcurrentHashMap<>();

  PageTexts(Pages pages, Lexicon lexicon, boolean presplit) {
    this.pages = pages;
    this.lexicon = lexicon;
    this.presplit = presplit;
  }

  List<PassagePair> of(List<PagePair> pairs) {
    return Parallel.map(
        pairs, pair -> known.computeIfAbsent(List.of(pair.source(), pair.target()), k -> of(pair)));
  }

  private PassagePair of(PagePair pair) {
    Page sourcePage = pages.sources().get(pair.source());
    Page targetPage = pages.targets().get(pair.target());
    List<Sentence> source = sentences(sourcePage, targetPage);
    List<Sentence> target = sentences(targetPage, sourcePage);
    return new PassagePair(
        Passage.of(without(source, target), lexicon.source()),
        Passage.of(without(target, source), lexicon.target()));
  }

  private List<Sentence> sentences(Page page, Page partner) {
    Set<String> copied =
        partner.document().blocks().stream().map(Block::text).collect(Collectors.toSet());
    List<Block> blocks = page.prose().stream().filter(b -> !copied.contains(b.text())).toList();
    return presplit ? Sentence.presplit(blocks) : Sentence.split(blocks, page.language());
  }

  private static List<Sentence> without(List<Sentence> sentences, List<Sentence> others) {
    Set<String> copied = others.stream().map(Sentence::text).collect(Collectors.toSet());
    return sentences.stream().filter(sentence -> !copied.contains(sentence.text())).toList();
  }
}
