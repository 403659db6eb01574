package io.phrasemark.server.elastic;

import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import io.phrasemark.analysis.PhrasemarkFilter;
import io.phrasemark.analysis.PhrasemarkFilterFactory;
import io.phrasemark.analysis.PhrasemarkTextCharFilter;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.StopFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.commongrams.CommonGramsFilter;
import org.apache.lucene.analysis.core.FlattenGraphFilter;
import org.apache.lucene.analysis.shingle.FixedShingleFilter;
import org.apache.lucene.analysis.shingle.ShingleFilter;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.synonym.SynonymGraphFilter;
import org.apache.lucene.analysis.synonym.SynonymMap;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.util.CharsRef;
import org.apache.lucene.util.ClasspathResourceLoader;
import org.junit.Test;

/** Random chains that end in {@link FixedShingleFilter}, against the same chains without tags. */
public class TestWordFirstFilter {
  private record Token(String term, int position, int length) {
    @Override
    public String toString() {
      return term + "@" + position + "+" + length;
    }
  }

  private static PhrasemarkFilterFactory factory(String entries, String mode) throws IOException {
    PhrasemarkFilterFactory factory =
        new PhrasemarkFilterFactory(
            new HashMap<>(Map.of("entries", entries, "mode", mode, "gaps", "ignore")));
    factory.inform(new ClasspathResourceLoader(TestWordFirstFilter.class));
    return factory;
  }

  private static UnaryOperator<TokenStream> tagger(String entries, String mode, boolean reorder)
      throws IOException {
    PhrasemarkFilterFactory factory = factory(entries, mode);
    return in -> new WordFirstFilter((PhrasemarkFilter) factory.create(in), reorder, true);
  }

  /** Returns a chain's tokens, and checks them as the index does. */
  private static List<Token> tokens(String text, List<UnaryOperator<TokenStream>> filters)
      throws IOException {
    Tokenizer tokenizer = new StandardTokenizer();
    tokenizer.setReader(new PhrasemarkTextCharFilter(new StringReader(text)));
    TokenStream stream = tokenizer;
    for (UnaryOperator<TokenStream> filter : filters) {
      stream = filter.apply(stream);
    }
    CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
    PositionIncrementAttribute increment = stream.addAttribute(PositionIncrementAttribute.class);
    PositionLengthAttribute length = stream.addAttribute(PositionLengthAttribute.class);
    OffsetAttribute offsets = stream.addAttribute(OffsetAttribute.class);
    List<Token> tokens = new ArrayList<>();
    stream.reset();
    int position = -1;
    int start = 0;
    while (stream.incrementToken()) {
      position += increment.getPositionIncrement();
      assertTrue(text, position >= 0 && offsets.startOffset() >= start);
      start = offsets.startOffset();
      tokens.add(new Token(term.toString(), position, length.getPositionLength()));
    }
    stream.end();
    stream.close();
    return tokens;
  }

  @Test
  public void tagsFollowTheirWordAndKeepTheirLength() throws IOException {
    String entries = "new york\tNY\nnew york city\tNYC";
    assertEquals(
        "[in@0+1, new@1+1, NY@1+2, NYC@1+3, york@2+1, city@3+1]",
        tokens("in new york city", List.of(tagger(entries, "tag", true))).toString());
    assertEquals(
        "[NYC@0+3, NY@0+2]",
        tokens("new york city", List.of(tagger(entries, "extract", true))).toString());
    assertEquals(
        "[NYC@0+1, NY@0+2, new@0+1, york@1+1, city@2+1]",
        tokens("new york city", List.of(tagger(entries, "tag", false))).toString());
  }

  /** Release 1.0.0 had no such filter, so its shingles must be indexed again. */
  @Test
  public void aTagThatEndsTheTextCostsNoShingleItsPosition() throws IOException {
    String entries = "united states\tUS\nunited states of america\tUSA";
    String text = "the United States of America";
    UnaryOperator<TokenStream> pairs = in -> new FixedShingleFilter(in, 2);
    assertTrue(
        indexed(tokens(text, List.of(factory(entries, "tag")::create, pairs)))
            .contains("United States@0"));
    assertTrue(
        indexed(tokens(text, List.of(tagger(entries, "tag", true), pairs)))
            .contains("United States@1"));
  }

  /** With its whole length the outer tag would leave no shingle, and a phrase query no term. */
  @Test
  public void nestedLabelsWithoutWordsMakeAShingle() throws IOException {
    String entries = "united states\tUS\nstates\tSTATES";
    UnaryOperator<TokenStream> pairs = in -> new FixedShingleFilter(in, 2);
    assertEquals(
        List.of(), tokens("united states", List.of(factory(entries, "extract")::create, pairs)));
    assertEquals(
        "[US STATES@0+1]",
        tokens("united states", List.of(tagger(entries, "extract", true), pairs)).toString());
  }

  @Test
  public void longEntriesStayWithinTheShingleFiltersLookAhead() throws IOException {
    for (int words : List.of(22, 23, 24, 40, 150)) {
      String entry = IntStream.range(0, words).mapToObj(i -> "w" + i).collect(joining(" "));
      String text = (entry + " ").repeat(5);
      UnaryOperator<TokenStream> shingles = in -> new FixedShingleFilter(in, 4);
      assertTrue(
          tokens(text, List.of(tagger(entry + "\tLONG", "tag", true), shingles))
              .containsAll(tokens(text, List.of(shingles))));
    }
  }

  /** The manual gives these numbers. */
  @Test
  public void manyLabelsFitTheShingleFiltersLimits() throws IOException {
    UnaryOperator<TokenStream> shingles = in -> new FixedShingleFilter(in, 4);
    for (Map.Entry<String, Integer> labels : Map.of("a", 9, "b c", 80).entrySet()) {
      String entries =
          IntStream.range(0, labels.getValue())
              .mapToObj(i -> labels.getKey() + "\tL" + i)
              .collect(joining("\n"));
      String text = "a a a a a b c a a a a a";
      assertTrue(
          tokens(text, List.of(tagger(entries, "tag", true), shingles))
              .containsAll(tokens(text, List.of(shingles))));
    }
  }

  @Test
  public void everyShingleOfTheWordsKeepsItsPosition() throws IOException {
    Random random = new Random(15);
    UnaryOperator<TokenStream> stop = in -> new StopFilter(in, StopFilter.makeStopSet("c"));
    for (int round = 0; round < 600; round++) {
      String mode = round % 4 == 0 ? "extract" : "tag";
      String entries = entries(random);
      boolean holes = random.nextBoolean();
      // Before another filter the tags stay first, and a hole's filler then goes to them.
      boolean reorder = holes || random.nextBoolean();
      List<UnaryOperator<TokenStream>> plain = new ArrayList<>(holes ? List.of(stop) : List.of());
      List<UnaryOperator<TokenStream>> released = new ArrayList<>(plain);
      List<UnaryOperator<TokenStream>> mended = new ArrayList<>(plain);
      released.add(factory(entries, mode)::create);
      mended.add(tagger(entries, mode, reorder));
      String sample = words(random, 12);
      assertEquals(indexed(tokens(sample, released)), indexed(tokens(sample, mended)));
      if (random.nextInt(4) == 0) {
        mended.add(tagger(entries(random), "tag", reorder));
      }
      int size = 2 + random.nextInt(3);
      plain.add(in -> new FixedShingleFilter(in, size));
      mended.add(in -> new FixedShingleFilter(in, size));
      for (int i = 0; i < 10; i++) {
        String text = words(random, 10);
        List<Token> shingles = tokens(text, mended);
        assertTrue(
            entries + " in " + text + ": " + shingles,
            mode.equals("extract") || shingles.containsAll(tokens(text, plain)));
      }
    }
  }

  @Test
  public void laterFiltersIndexWhatTheyWouldWithoutThisOne() throws IOException {
    Random random = new Random(19);
    SynonymMap.Builder rules = new SynonymMap.Builder();
    rules.add(new CharsRef("c"), new CharsRef("a\0b\0a"), true);
    rules.add(new CharsRef("c"), new CharsRef("b\0b"), true);
    SynonymMap synonyms = rules.build();
    List<UnaryOperator<TokenStream>> later =
        List.of(
            in -> new ShingleFilter(in, 3),
            in -> new CommonGramsFilter(in, StopFilter.makeStopSet("a")),
            FlattenGraphFilter::new);
    for (int round = 0; round < 600; round++) {
      String entries = entries(random);
      UnaryOperator<TokenStream> before =
          round % 2 == 0 ? in -> in : in -> new SynonymGraphFilter(in, synonyms, false);
      String text = words(random, 10);
      for (UnaryOperator<TokenStream> after : later) {
        assertEquals(
            entries + " in " + text,
            indexed(tokens(text, List.of(before, factory(entries, "tag")::create, after))),
            indexed(tokens(text, List.of(before, tagger(entries, "tag", false), after))));
      }
    }
  }

  @Test
  public void aFilterIsAlwaysLastOnlyIfTheSettingsShowIt() {
    assertTrue(isAlwaysLastBeside("analyzer.b.filter", "tags"));
    assertTrue(isAlwaysLastBeside("analyzer.b.filter", "stop, tags"));
    assertTrue(isAlwaysLastBeside("analyzer.b.filter", "more_tags", "shingle"));
    assertFalse(isAlwaysLastBeside("analyzer.b.filter", "tags", "shingle"));
    assertFalse(isAlwaysLastBeside("analyzer.b.filter", "stop, tags, shingle"));
    assertFalse(isAlwaysLastBeside("analyzer.b.filter", "tags", "shingle", "tags"));
    assertFalse(isAlwaysLastBeside("filter.condition.filter", "tags"));
    assertFalse(isAlwaysLastBeside("filter.multiplexer.filters", "stop", "lowercase, tags"));
    assertFalse(WordFirstFilter.isAlwaysLast("tags", Map.of()));
  }

  private static boolean isAlwaysLastBeside(String key, String... filters) {
    return WordFirstFilter.isAlwaysLast(
        "tags", Map.of("analyzer.a.filter", List.of("lowercase", "tags"), key, List.of(filters)));
  }

  /** Such a tag must stay ahead of its word, or the offsets would go back. */
  @Test
  public void hitsMayBeginBeforeTheirWordOrHaveNone() throws IOException {
    Random random = new Random(13);
    Map<String, String> options =
        Map.of("match", "words", "entries", "§\tS\n§ a\tSA\n§ a b\tSAB\na §\tAS\na b\tAB");
    PhrasemarkFilterFactory factory = new PhrasemarkFilterFactory(new HashMap<>(options));
    factory.inform(new ClasspathResourceLoader(TestWordFirstFilter.class));
    UnaryOperator<TokenStream> tagger =
        in -> new WordFirstFilter((PhrasemarkFilter) factory.create(in), true, true);
    for (int round = 0; round < 1000; round++) {
      String text = words(random, 9).replace('c', '§');
      int size = 2 + random.nextInt(3);
      UnaryOperator<TokenStream> shingles = in -> new FixedShingleFilter(in, size);
      assertTrue(
          text,
          tokens(text, List.of(tagger, shingles)).containsAll(tokens(text, List.of(shingles))));
    }
  }

  private static HashSet<String> indexed(List<Token> tokens) {
    return new HashSet<>(tokens.stream().map(t -> t.term() + "@" + t.position()).toList());
  }

  private static String entries(Random random) {
    return IntStream.rangeClosed(0, random.nextInt(5))
        .mapToObj(i -> (i % 2 == 0 ? "a " : "b ") + words(random, 4) + "\tL" + i)
        .collect(joining("\n"));
  }

  private static String words(Random random, int bound) {
    return random
        .ints(random.nextInt(bound), 0, 5)
        .mapToObj(i -> "aabbc".substring(i, i + 1))
        .collect(joining(" "));
  }
}
