package io.phrasemark.analysis;

import io.phrasemark.Dictionaries;
import io.phrasemark.analysis.PhrasemarkFilter.Mode;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.BruteForce;
import io.phrasemark.match.Overlaps;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;

/**
 * Matches token graphs by trying every path. Texts and phrases spell their graph: positions are
 * separated by spaces, stacked tokens by slashes, a digit after a word is its position length, and
 * an underscore is a hole. So {@code wifi2/wi fi _ x} has four tokens.
 */
record TokenReference(PhraseDictionary dictionary, Gaps gaps) {
  private static final String HOLE = "_";

  /** A token from one position to another. */
  record Edge(String term, int from, int to, int startOffset, int endOffset) {
    Edge(String term, int from, int to) {
      this(term, from, to, 10 * from, 10 * to - 1);
    }

    @Override
    public String toString() {
      return term + "@" + from + "-" + to + "[" + startOffset + "," + endOffset + ")";
    }
  }

  private record Hit(int start, int end, int entry) implements BruteForce.Span {}

  static List<Edge> parse(String text) {
    List<Edge> edges = new ArrayList<>();
    String[] positions = text.split(" ");
    for (int at = 0; at < positions.length; at++) {
      for (String token : positions[at].split("/")) {
        String term = token.replaceAll("\\d", "");
        int length = term.equals(token) ? 1 : Integer.parseInt(token.substring(term.length()));
        if (!term.equals(HOLE) && !term.isEmpty()) {
          edges.add(new Edge(term, at, at + length));
        }
      }
    }
    return edges;
  }

  /** Reads the notation of this class. */
  static final class GraphTokenizer extends Tokenizer {
    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
    private final PositionLengthAttribute length = addAttribute(PositionLengthAttribute.class);
    private final PositionIncrementAttribute increment =
        addAttribute(PositionIncrementAttribute.class);
    private List<Edge> edges;
    private int position;
    int read;

    @Override
    public void reset() throws IOException {
      super.reset();
      StringBuilder text = new StringBuilder();
      for (int c = input.read(); c >= 0; c = input.read()) {
        text.append((char) c);
      }
      edges = parse(text.toString());
      position = -1;
      read = 0;
    }

    @Override
    public boolean incrementToken() {
      clearAttributes();
      if (read >= edges.size()) {
        if (read++ > edges.size()) {
          throw new AssertionError("asked for a token after the last");
        }
        return false;
      }
      Edge edge = edges.get(read++);
      term.append(edge.term);
      offsets.setOffset(edge.startOffset, edge.endOffset);
      length.setPositionLength(edge.to - edge.from);
      increment.setPositionIncrement(edge.from - position);
      position = edge.from;
      return true;
    }
  }

  static Analyzer analyzer() {
    return new Analyzer() {
      @Override
      protected TokenStreamComponents createComponents(String field) {
        return new TokenStreamComponents(new GraphTokenizer());
      }
    };
  }

  /** Returns a graph over the first letters of the alphabet; one position in so many is odd. */
  static String randomGraph(Random random, int positions, int letters, int oddOneIn) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < positions; at++) {
      text.append(at == 0 ? "" : " ");
      int oddity = random.nextInt(oddOneIn) == 0 ? random.nextInt(3) : -1;
      if (oddity == 0 && at > 0) {
        text.append(HOLE);
        continue;
      }
      for (int stacked = oddity > 0 ? random.nextInt(3) : 0; stacked >= 0; stacked--) {
        text.append((char) ('a' + random.nextInt(letters)));
        text.append(oddity == 2 ? 1 + random.nextInt(3) : 1).append(stacked > 0 ? "/" : "");
      }
    }
    return text.toString();
  }

  static List<Edge> drain(TokenStream stream) throws IOException {
    CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
    OffsetAttribute offsets = stream.addAttribute(OffsetAttribute.class);
    PositionLengthAttribute length = stream.addAttribute(PositionLengthAttribute.class);
    PositionIncrementAttribute increment = stream.addAttribute(PositionIncrementAttribute.class);
    List<Edge> edges = new ArrayList<>();
    try (stream) {
      stream.reset();
      for (int at = -1; stream.incrementToken(); stream.clearAttributes()) {
        at += increment.getPositionIncrement();
        int to = at + length.getPositionLength();
        edges.add(new Edge(term.toString(), at, to, offsets.startOffset(), offsets.endOffset()));
      }
      stream.end();
    }
    return edges;
  }

  /** A tag may follow stacked tokens that begin no phrase; this puts it before them. */
  static List<Edge> tagsFirst(List<Edge> output) {
    return output.stream()
        .sorted(
            Comparator.comparingInt(Edge::from)
                .thenComparing(edge -> Character.isLowerCase(edge.term.charAt(0))))
        .toList();
  }

  TokenDictionary compile() {
    return compile(PhraseDictionary.builder().build());
  }

  /** Compiles the entries, followed by some that no text may match. */
  TokenDictionary compile(PhraseDictionary unused) {
    try (Analyzer analyzer = analyzer()) {
      return TokenDictionary.builder(Dictionaries.joined(dictionary, unused), analyzer)
          .gaps(gaps)
          .build();
    }
  }

  List<Edge> filter(String text, Mode mode, Overlaps overlaps) {
    List<Edge> tokens = parse(text);
    List<Hit> kept = BruteForce.keep(hits(tokens), overlaps);
    List<Edge> output = new ArrayList<>();
    for (Hit hit : kept) {
      Edge tag = new Edge(dictionary.label(hit.entry), hit.start, hit.end);
      if (!tag.term.isEmpty() && !output.contains(tag)) {
        output.add(tag);
      }
    }
    for (Edge token : mode == Mode.EXTRACT ? List.<Edge>of() : tokens) {
      if (mode == Mode.TAG || kept.stream().noneMatch(hit -> givesWay(token, hit))) {
        output.add(token);
      }
    }
    output.sort(Comparator.comparingInt(Edge::from));
    if (mode == Mode.REPLACE) {
      output.replaceAll(
          e ->
              new Edge(
                  e.term,
                  collapse(e.from, kept),
                  collapse(e.to, kept),
                  e.startOffset,
                  e.endOffset));
    }
    return output;
  }

  private static boolean givesWay(Edge token, Hit hit) {
    return (hit.start <= token.from && token.to <= hit.end)
        || (hit.start < token.from && token.from < hit.end)
        || (hit.start < token.to && token.to < hit.end);
  }

  private static int collapse(int position, List<Hit> kept) {
    return position
        - kept.stream()
            .filter(hit -> hit.end <= position)
            .map(hit -> List.of(hit.start, hit.end))
            .distinct()
            .mapToInt(span -> span.get(1) - span.get(0) - 1)
            .sum();
  }

  private List<Hit> hits(List<Edge> tokens) {
    Set<Hit> hits = new HashSet<>();
    for (int entry = 0; entry < dictionary.size(); entry++) {
      List<Edge> phrase = parse(dictionary.phrase(entry));
      for (Edge first : tokens) {
        for (Edge word : next(phrase, 0)) {
          follow(new Hit(first.from, 0, entry), tokens, first, phrase, word, hits);
        }
      }
    }
    return List.copyOf(hits);
  }

  private void follow(
      Hit begun, List<Edge> tokens, Edge token, List<Edge> phrase, Edge word, Set<Hit> hits) {
    if (!token.term.equals(word.term)) {
      return;
    }
    if (next(phrase, word.to).isEmpty()) {
      hits.add(new Hit(begun.start, token.to, begun.entry));
    }
    for (Edge nextWord : next(phrase, word.to)) {
      for (Edge nextToken : next(tokens, token.to)) {
        if (gaps == Gaps.IGNORE || nextWord.from - word.to == nextToken.from - token.to) {
          follow(begun, tokens, nextToken, phrase, nextWord, hits);
        }
      }
    }
  }

  /** Returns the tokens at the first position, from the given one on, that has any. */
  private static List<Edge> next(List<Edge> graph, int position) {
    int from = graph.stream().mapToInt(Edge::from).filter(p -> p >= position).min().orElse(-1);
    return graph.stream().filter(edge -> edge.from == from).toList();
  }
}
