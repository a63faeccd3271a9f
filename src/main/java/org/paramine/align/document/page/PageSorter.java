package org.paramine.align.document.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.paramine.align.document.page.TellingWords.Votes;
import org.paramine.corpus.Block;
import org.paramine.corpus.Document;
import org.paramine.io.Parallel;
import org.paramine.io.Tally;
import org.paramine.text.Language;
import org.paramine.text.LanguagePair;

/**
 * Puts each document on the source or the target side. A page keeps the language that it came with,
 * unless it is a copy of another page with a few words translated: such a page looks like an
 * original to any identifier, and only the collection shows it to be a translation just begun.
 */
public final class PageSorter {

  public static final String OTHER_LANGUAGE = "in another language";

  /** Telling words of the other language that a page needs before it can change sides. */
  private static final int MIN_VOTES = 3;

  /** Share of its untranslated text that a begun translation has in common with its original. */
  private static final double MIN_COPIED = 0.8;

  private final LanguagePair languages;
  private final List<Document> documents;
  private final TellingWords words;
  private final Map<String, Votes> votesOfText = new HashMap<>();

  /** The language that pages fall back on where they are not translated. */
  private final Language original;

  /** For each text, the fewest translated words on any page that holds it. */
  private final Map<String, Integer> leastTranslated = new HashMap<>();

  private PageSorter(List<Document> documents, LanguagePair languages) {
    this.languages = languages;
    this.documents = documents;
    Set<String> source = textsUnder(documents, languages.source());
    Set<String> target = textsUnder(documents, languages.target());
    // Text that stands under both languages is untranslated, and would blur them.
    words = new TellingWords(without(source, target), without(target, source));
    vote(Stream.concat(source.stream(), target.stream()).distinct().toList());
    original =
        foreignWords(languages.target()) >= foreignWords(languages.source())
            ? languages.source()
            : languages.target();
    for (Document document : documents) {
      int translated = plainVotes(document, original).other();
      document.blocks().forEach(b -> leastTranslated.merge(b.text(), translated, Math::min));
    }
  }

  /** Drops documents in other languages and repeated ones, and sorts the rest. */
  public static Pages sort(List<Document> documents, LanguagePair languages) {
    Tally tally = tally();
    Set<List<String>> seen = new HashSet<>();
    List<Document> usable = new ArrayList<>();
    for (Document document : documents.stream().map(PageSorter::withTitle).toList()) {
      Language language = document.language();
      if (!language.equals(languages.source()) && !language.equals(languages.target())) {
        tally.lose(OTHER_LANGUAGE);
      } else if (!seen.add(document.blocks().stream().map(Block::text).toList())) {
        tally.lose("same text as another document");
      } else {
        tally.keep();
        usable.add(document);
      }
    }
    var sorter = new PageSorter(usable, languages);
    List<Page> pages = Parallel.map(usable, sorter::page);
    return new Pages(
        languages,
        side(pages, languages.source()),
        side(pages, languages.target()),
        sorter.words,
        tally.count());
  }

  /** An empty account of this stage. */
  public static Tally tally() {
    return new Tally("Sort by language", "documents");
  }

  private static List<Page> side(List<Page> pages, Language language) {
    return pages.stream().filter(page -> page.language().equals(language)).toList();
  }

  /** A title is a headline where the text has none, and otherwise just repeats one. */
  private static Document withTitle(Document document) {
    String title = document.title();
    if (title == null
        || title.isBlank()
        || document.blocks().stream()
            .anyMatch(block -> block.kind() == Block.Kind.HEADING || block.text().equals(title))) {
      return document;
    }
    List<Block> blocks = new ArrayList<>(document.blocks());
    blocks.add(0, new Block(title, Block.Kind.HEADING, "title"));
    return new Document(
        document.id(),
        document.language(),
        blocks,
        document.url(),
        title,
        document.date(),
        document.translations());
  }

  private void vote(List<String> texts) {
    List<Votes> votes = Parallel.map(texts, words::votes);
    for (int i = 0; i < texts.size(); i++) {
      votesOfText.put(texts.get(i), votes.get(i));
    }
  }

  private static Set<String> textsUnder(List<Document> documents, Language language) {
    return documents.stream()
        .filter(document -> document.language().equals(language))
        .flatMap(document -> document.blocks().stream())
        .map(Block::text)
        .collect(Collectors.toSet());
  }

  private static List<String> without(Set<String> texts, Set<String> others) {
    return texts.stream().filter(text -> !others.contains(text)).toList();
  }

  private long foreignWords(Language side) {
    return documents.stream()
        .filter(document -> document.language().equals(side))
        .mapToLong(document -> plainVotes(document, side).other())
        .sum();
  }

  private Page page(Document document) {
    Language language = document.language();
    if (language.equals(original) && isBegunTranslation(document)) {
      language = original.equals(languages.source()) ? languages.target() : languages.source();
    }
    List<Block> own = new ArrayList<>();
    List<Block> foreign = new ArrayList<>();
    for (Block block : document.blocks()) {
      (votes(block, language).swapped().isPlain() ? foreign : own).add(block);
    }
    return new Page(document, language, own, foreign);
  }

  /** Whether the page repeats the text of a page that has far fewer translated words. */
  private boolean isBegunTranslation(Document document) {
    Votes page = plainVotes(document, original);
    int copied = 0;
    for (Block block : document.blocks()) {
      if (2 * leastTranslated.getOrDefault(block.text(), 0) < page.other()) {
        copied += votes(block, original).own();
      }
    }
    return page.other() >= MIN_VOTES && copied >= MIN_COPIED * page.own();
  }

  /** The votes of those blocks of a page that are plainly in one language or the other. */
  private Votes plainVotes(Document document, Language language) {
    return document.blocks().stream()
        .map(block -> votes(block, language))
        .filter(votes -> votes.isPlain() || votes.swapped().isPlain())
        .reduce(Votes.NONE, Votes::plus);
  }

  private Votes votes(Block block, Language language) {
    Votes forSource = votesOfText.getOrDefault(block.text(), Votes.NONE);
    return language.equals(languages.source()) ? forSource : forSource.swapped();
  }
}
