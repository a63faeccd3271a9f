package org.paramine.smt.preorder;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paramine.smt.engine.Constraints;
import org.paramine.smt.engine.Constraints.Zone;
import org.paramine.smt.engine.Sentence;
import org.paramine.smt.engine.Sentence.Given;
import org.paramine.syntax.Analysis;

/**
 * Reorders a sentence as far as its markup allows: nothing passes a wall, a zone moves as a whole,
 * and the tokens of a given translation also keep their order.
 */
final class MarkupKeeper {
  /** A sentence in a new order, with its markup in the new places. */
  record Reordered(Order order, Sentence sentence) {}

  /** Tokens that move together, how many of their scope's walls precede them, and their rank. */
  private record Block(List<Integer> tokens, int side, int rank) {}

  private record Span(int start, int end, boolean isFrozen) {}

  /** The sentence, a zone or a given translation, while its tokens are being gathered. */
  private record Scope(Span span, List<Block> blocks, List<Integer> walls) {
    Scope(Span span) {
      this(span, new ArrayList<>(), new ArrayList<>());
    }

    void add(List<Integer> tokens, int rank) {
      blocks.add(new Block(tokens, span.isFrozen() ? blocks.size() : walls.size(), rank));
    }
  }

  private final Order wanted;
  private final Sentence sentence;

  /** For each wall, the token that ends up just after it. */
  private final List<Integer> afterWalls = new ArrayList<>();

  private MarkupKeeper(Order wanted, Sentence sentence) {
    this.wanted = wanted;
    this.sentence = sentence;
  }

  static Reordered reorder(Sentence sentence, Order wanted) {
    return new MarkupKeeper(wanted, sentence).reorder();
  }

  private Reordered reorder() {
    int length = sentence.tokens().size();
    BitSet walls = new BitSet();
    sentence.constraints().walls().forEach(walls::set);
    Deque<Span> spans = spans();
    Deque<Scope> open = new ArrayDeque<>(List.of(new Scope(new Span(0, length, false))));
    for (int token = 0; token < length; token++) {
      if (walls.get(token)) {
        open.element().walls().add(token);
      }
      while (!spans.isEmpty() && spans.element().start() == token) {
        Span outer = open.element().span();
        Span span = spans.pop();
        if (span.end() > outer.end()) {
          // Of two spans that overlap in part, neither could move without breaking the other.
          return new Reordered(new Order(IntStream.range(0, length).toArray()), sentence);
        }
        open.push(new Scope(new Span(token, span.end(), span.isFrozen() || outer.isFrozen())));
      }
      open.element().add(List.of(token), wanted.placeOf(token));
      while (open.size() > 1 && open.element().span().end() == token + 1) {
        List<Integer> tokens = close(open.pop());
        open.element().add(tokens, wanted.placeOf(tokens.get(0)));
      }
    }
    return moved(new Order(close(open.pop()).stream().mapToInt(token -> token).toArray()));
  }

  /** Outer spans before the spans inside them. */
  private Deque<Span> spans() {
    return new ArrayDeque<>(
        Stream.concat(
                sentence.constraints().zones().stream()
                    .map(z -> new Span(z.start(), z.end(), false)),
                sentence.given().stream().map(given -> new Span(given.start(), given.end(), true)))
            .filter(span -> span.start() < span.end())
            .sorted(Comparator.comparingInt(Span::start).thenComparingInt(span -> -span.end()))
            .toList());
  }

  private List<Integer> close(Scope scope) {
    List<Integer> tokens =
        scope.blocks().stream()
            .sorted(Comparator.comparingInt(Block::side).thenComparingInt(Block::rank))
            .flatMap(block -> block.tokens().stream())
            .toList();
    scope.walls().forEach(wall -> afterWalls.add(tokens.get(wall - scope.span().start())));
    return tokens;
  }

  private Reordered moved(Order order) {
    List<Given> givens = new ArrayList<>();
    for (Given given : sentence.given()) {
      Zone to = moved(given.start(), given.end(), order);
      givens.add(
          new Given(
              to.start(), to.end(), given.translation(), given.probability(), given.isForced()));
    }
    givens.sort(Comparator.comparingInt(Given::start));
    Constraints constraints =
        new Constraints(
            afterWalls.stream().map(order::placeOf).sorted().toList(),
            sentence.constraints().zones().stream()
                .map(zone -> moved(zone.start(), zone.end(), order))
                .toList());
    Analysis analysis = sentence.analysis();
    return new Reordered(
        order,
        new Sentence(
            order.apply(sentence.tokens()),
            givens,
            analysis == null ? null : order.apply(analysis),
            constraints));
  }

  private static Zone moved(int start, int end, Order order) {
    int first = IntStream.range(start, end).map(order::placeOf).min().orElse(start);
    return new Zone(first, first + end - start);
  }
}
