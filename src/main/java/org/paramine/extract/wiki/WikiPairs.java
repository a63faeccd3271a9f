package org.paramine.extract.wiki;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.paramine.corpus.Block;
import org.paramine.corpus.Document;
import org.paramine.corpus.SentencePair;

/** What two wiki articles on one subject pair by structure: titles, and captions of one image. */
public final class WikiPairs {
  static final String TITLE_TAG = "wiki-title";

  /** The image's name follows it in a caption's tag. */
  static final String CAPTION_TAG = "wiki-caption:";

  private WikiPairs() {}

  /** Pairs with the method "title" or "caption" and the given score; none for other documents. */
  public static List<SentencePair> of(Document source, Document target, double score) {
    List<SentencePair> pairs = new ArrayList<>();
    Map<String, String> targetTexts = textsByTag(target);
    textsByTag(source)
        .forEach(
            (tag, text) -> {
              String partner = targetTexts.get(tag);
              if (partner != null) {
                String method = tag.equals(TITLE_TAG) ? "title" : "caption";
                pairs.add(
                    new SentencePair(
                        text, partner, score, source.address(), target.address(), method));
              }
            });
    return pairs;
  }

  private static Map<String, String> textsByTag(Document article) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (Block block : article.blocks()) {
      if (block.tag().equals(TITLE_TAG)) {
        // "Mercury (planet)": the bracket tells articles apart, and differs between wikis.
        texts.put(TITLE_TAG, block.text().replaceFirst("(?<=\\S) \\([^()]*\\)$", ""));
      } else if (block.tag().startsWith(CAPTION_TAG)) {
        texts.putIfAbsent(block.tag(), block.text());
      }
    }
    return texts;
  }
}
