package org.paramine.align.document.page;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.paramine.corpus.Block;
import org.paramine.corpus.Document;
import org.paramine.text.Language;

/**
 * A document on one side of the collection.
 *
 * @param language the side's language, even if most of the text was left in the other
 * @param own the blocks that may be in that language, in order
 * @param foreign the blocks that are plainly in the other side's language
 */
public record Page(Document document, Language language, List<Block> own, List<Block> foreign) {

  /** The URL, else the id. */
  public String address() {
    return document.address();
  }

  /**
   * The blocks that can give sentence pairs: no menus, listings or text that the partner copies.
   */
  public List<Block> proseNotIn(Page partner) {
    Set<String> copied =
        partner.document.blocks().stream().map(Block::text).collect(Collectors.toSet());
    return own.stream()
        .filter(block -> block.kind() != Block.Kind.NAVIGATION && block.kind() != Block.Kind.CODE)
        .filter(block -> !copied.contains(block.text()))
        .toList();
  }
}
