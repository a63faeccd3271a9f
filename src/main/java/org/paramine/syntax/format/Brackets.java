package org.paramine.syntax.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.text.translate.CharSequenceTranslator;
import org.apache.commons.text.translate.LookupTranslator;
import org.jspecify.annotations.Nullable;
import org.paramine.syntax.Analysis;
import org.paramine.syntax.Tree;
import org.paramine.syntax.Word;
import org.paramine.text.Spaces;

/**
 * A tree in the brackets of the Penn Treebank. Empty elements, function tags and indices are left
 * out, and so are the wrappers that parsers put round a sentence.
 */
final class Brackets {
  private static final String EMPTY_ELEMENT = "-NONE-";
  private static final String UNLABELLED = "X";
  private static final Set<String> WRAPPERS = Set.of("", "ROOT", "TOP", "S1", "VROOT");
  private static final Pattern FUNCTION_TAGS = Pattern.compile("(?<=[^-=])[-=].*");

  /** A wrapper, or a label in capitals, with another bracket or nothing after it. */
  private static final Pattern OPENING =
      Pattern.compile("\\s*+\\(\\s*+(\\(\\s*+)?(ROOT|TOP|S1?)(\\s*+$|\\s*+\\(\\p{Lu})");

  private static final Pattern FAILED_PARSE = Pattern.compile("[()\\s]*+(ROOT|TOP|S1)?[()\\s]*+");

  /** A word under a tag, under a phrase. */
  private static final Pattern NESTED_WORD =
      Pattern.compile("\\(([^\\s()]++)\\s*+\\(([^\\s()]++)\\s++[^\\s()]++\\s*+\\)");

  private static final CharSequenceTranslator UNESCAPE =
      new LookupTranslator(
          Map.of(
              "-LRB-", "(", "-RRB-", ")", "-LSB-", "[", "-RSB-", "]", "-LCB-", "{", "-RCB-", "}",
              "\\/", "/", "\\*", "*", "``", "\"", "''", "\""));

  private final String text;
  private final List<Word> words = new ArrayList<>();
  private int position;

  private Brackets(String text) {
    this.text = text;
  }

  /** A failed parse, such as {@code (())}, has no words. */
  static Analysis parse(String text) {
    Brackets reader = new Brackets(text);
    List<Tree> trees = new ArrayList<>();
    while (reader.skipSpaces()) {
      if (reader.peek() != '(') {
        throw reader.fault("has text or a ) after the tree's end; check its brackets");
      }
      reader.node(0, trees);
    }
    // A parser that finds two sentences on a line may print both trees there.
    Tree tree =
        trees.isEmpty() ? null : trees.size() == 1 ? trees.get(0) : Tree.over(UNLABELLED, trees);
    return new Analysis(reader.words, tree);
  }

  /** Whether most of the text is trees, be they a line each or spread over lines. */
  static boolean isNotationOf(List<String> lines) {
    List<String> singly = lines.stream().filter(line -> !line.isBlank()).toList();
    List<String> joined = new ArrayList<>();
    StringBuilder tree = new StringBuilder();
    int open = 0;
    for (String line : singly) {
      tree.append(line).append('\n');
      open += open > 0 || startsTree(line) ? balance(line) : 0;
      if (open <= 0) {
        joined.add(tree.toString());
        tree.setLength(0);
        open = 0;
      }
    }
    long bracketed = singly.stream().filter(Brackets::startsTree).count();
    return 2 * bracketed > singly.size()
        && (areMostlyTrees(singly) || areMostlyTrees(joined) || isOpening(singly.get(0)));
  }

  static boolean startsTree(String line) {
    return line.stripLeading().startsWith("(");
  }

  /** Whether a line starts as parsers start a tree, and as no text does. */
  static boolean isOpening(String line) {
    return OPENING.matcher(line).lookingAt();
  }

  /** How many more brackets a line opens than it closes. */
  static int balance(String line) {
    return line.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum();
  }

  private static boolean areMostlyTrees(List<String> texts) {
    List<String> parses = texts.stream().filter(FAILED_PARSE.asMatchPredicate().negate()).toList();
    return 2 * parses.stream().filter(Brackets::isTree).count() > parses.size();
  }

  /** Remarks in brackets may be well-formed too, but they have few levels or small letters. */
  private static boolean isTree(String text) {
    try {
      Analysis analysis = parse(text);
      boolean allTagged = analysis.words().stream().allMatch(word -> word.tag() != null);
      long nested = NESTED_WORD.matcher(text).results().count();
      return (allTagged && nested > 1)
          || NESTED_WORD
              .matcher(text)
              .results()
              .anyMatch(found -> isCapitals(found.group(1)) && isCapitals(found.group(2)));
    } catch (Malformed e) {
      return false;
    }
  }

  private static boolean isCapitals(String label) {
    return Character.isUpperCase(label.charAt(0))
        && label.chars().noneMatch(Character::isLowerCase);
  }

  /** Reads from an opening bracket to its partner, and adds what it holds to {@code siblings}. */
  private void node(int depth, List<Tree> siblings) {
    if (depth > Tree.MAX_DEPTH) {
      throw fault("the tree is over " + Tree.MAX_DEPTH + " brackets deep; split the sentence");
    }
    position++;
    skipSpaces();
    String label = atom();
    List<Tree> children = new ArrayList<>();
    while (skipSpaces() && peek() != ')') {
      if (peek() == '(') {
        node(depth + 1, children);
        continue;
      }
      String form = atom();
      if (children.isEmpty() && skipSpaces() && peek() == ')') {
        addWord(form, label, siblings);
      } else {
        addWord(form, null, children);
      }
    }
    if (position++ == text.length()) {
      throw new Malformed(
          0, "the tree is never closed; add a ), or write a ( of the text as -LRB-");
    }
    if (children.size() == 1 && WRAPPERS.contains(label)) {
      siblings.add(children.get(0));
    } else if (!children.isEmpty()) {
      String category = FUNCTION_TAGS.matcher(label).replaceFirst("");
      siblings.add(Tree.over(category.isEmpty() ? UNLABELLED : category, children));
    }
  }

  private void addWord(String form, @Nullable String tag, List<Tree> siblings) {
    if (!EMPTY_ELEMENT.equals(tag)) {
      siblings.add(Tree.leaf(tag == null ? UNLABELLED : tag, words.size()));
      words.add(new Word(UNESCAPE.translate(form), null, tag, null, Word.NO_HEAD));
    }
  }

  private String atom() {
    int start = position;
    while (position < text.length() && !Spaces.isSpace(peek()) && peek() != '(' && peek() != ')') {
      position++;
    }
    return text.substring(start, position);
  }

  /** Returns whether any text is left. */
  private boolean skipSpaces() {
    while (position < text.length() && Spaces.isSpace(peek())) {
      position++;
    }
    return position < text.length();
  }

  private char peek() {
    return text.charAt(position);
  }

  private Malformed fault(String message) {
    return new Malformed(
        (int) text.chars().limit(position).filter(c -> c == '\n').count(), message);
  }
}
