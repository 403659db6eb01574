package io.phrasemark.analysis;

import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.PhraseMatcher;
import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.core.WhitespaceAnalyzer;
import org.apache.lucene.analysis.core.WhitespaceTokenizer;
import org.apache.lucene.analysis.tokenattributes.FlagsAttribute;
import org.apache.lucene.analysis.tokenattributes.KeywordAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PackedTokenAttributeImpl;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.TermFrequencyAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttributeImpl;
import org.apache.lucene.tests.analysis.Token;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.AttributeFactory;

/** A token that was held comes out as it went in, whichever classes keep its attributes. */
public class TestHeldAttributes extends LuceneTestCase {
  private static final String LONG_WORD = "w".repeat(300);
  private static final List<String> WORDS = List.of("a", "b", "c", "middling", LONG_WORD);
  private static final PhraseDictionary ENTRIES =
      PhraseDictionary.builder().add("a b c", "X").add("b " + LONG_WORD, "Y").add("c", "Z").build();

  public void testPackedAttributes() throws IOException {
    compare(TokenStream.DEFAULT_TOKEN_ATTRIBUTE_FACTORY);
  }

  public void testOneObjectForEachAttribute() throws IOException {
    compare(AttributeFactory.DEFAULT_ATTRIBUTE_FACTORY);
  }

  public void testTypeInAnObjectBesideThePackedOne() throws IOException {
    compare(
        AttributeFactory.getStaticImplementation(
            TokenStream.DEFAULT_TOKEN_ATTRIBUTE_FACTORY, TypeAttributeImpl.class));
  }

  /** This subclass keeps the flags too. */
  public void testSubclassOfThePackedAttributes() throws IOException {
    compare(Token.TOKEN_ATTRIBUTE_FACTORY);
  }

  /** If a later Lucene adds a field here, AttributeCopier must learn to copy it. */
  public void testPackedAttributesHaveNoValueThatWeDoNotCopy() {
    assertEquals(
        List.of(
            "endOffset",
            "positionIncrement",
            "positionLength",
            "startOffset",
            "termFrequency",
            "type"),
        Arrays.stream(PackedTokenAttributeImpl.class.getDeclaredFields())
            .filter(field -> !Modifier.isStatic(field.getModifiers()))
            .map(Field::getName)
            .sorted()
            .toList());
  }

  private static void compare(AttributeFactory factory) throws IOException {
    try (Analyzer analyzer = new WhitespaceAnalyzer(LONG_WORD.length() + 1)) {
      TokenDictionary terms = TokenDictionary.builder(ENTRIES, analyzer).build();
      compare(factory, input -> new PhrasemarkFilter(input, terms));
    }
    PhraseMatcher matcher = PhraseMatcher.builder(ENTRIES).build();
    compare(factory, input -> new PhrasemarkFilter(input, matcher));
  }

  private static void compare(
      AttributeFactory factory, Function<TokenStream, PhrasemarkFilter> tagger) throws IOException {
    Tokenizer plainSource = new WhitespaceTokenizer(factory, LONG_WORD.length() + 1);
    Tokenizer taggedSource = new WhitespaceTokenizer(factory, LONG_WORD.length() + 1);
    Decorator plain = new Decorator(plainSource);
    Decorator decorated = new Decorator(taggedSource);
    PhrasemarkFilter tagged = tagger.apply(decorated);
    Random random = random();
    for (int round = 0; round < 20; round++) {
      if (round == 10) {
        // A consumer may add an attribute to a stream that has been used.
        plain.addAttribute(FlagsAttribute.class);
        tagged.addAttribute(FlagsAttribute.class);
      }
      StringBuilder text = new StringBuilder("a b c");
      random.ints(40, 0, WORDS.size()).forEach(word -> text.append(' ').append(WORDS.get(word)));
      plainSource.setReader(new StringReader(text.toString()));
      taggedSource.setReader(new PhrasemarkTextCharFilter(new StringReader(text.toString())));
      List<Map<String, String>> expected = tokens(plain);
      List<Map<String, String>> actual = tokens(tagged);
      assertTrue("the text has tags", actual.removeIf(TestHeldAttributes::isTag));
      assertEquals(expected, actual);
    }
  }

  private static boolean isTag(Map<String, String> token) {
    return !WORDS.contains(token.get("term"));
  }

  /** Gives positions in place of their increments, since a tag takes that of its first word. */
  private static List<Map<String, String>> tokens(TokenStream stream) throws IOException {
    List<Map<String, String>> tokens = new ArrayList<>();
    try (stream) {
      stream.reset();
      for (int position = -1; stream.incrementToken(); ) {
        Map<String, String> values = new TreeMap<>();
        stream.reflectWith((attribute, key, value) -> values.put(key, String.valueOf(value)));
        position += stream.getAttribute(PositionIncrementAttribute.class).getPositionIncrement();
        values.put("positionIncrement", "to " + position);
        values.put("type", stream.getAttribute(TypeAttribute.class).type());
        values.putIfAbsent("positionLength", "1");
        tokens.add(values);
      }
      stream.end();
    }
    return tokens;
  }

  /** Makes neighbouring tokens differ in every value. */
  private static final class Decorator extends TokenFilter {
    private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
    private final TypeAttribute type = addAttribute(TypeAttribute.class);
    private final KeywordAttribute keyword = addAttribute(KeywordAttribute.class);
    private final TermFrequencyAttribute frequency = addAttribute(TermFrequencyAttribute.class);

    Decorator(TokenStream input) {
      super(input);
      addAttribute(PositionIncrementAttribute.class);
    }

    @Override
    public boolean incrementToken() throws IOException {
      if (!input.incrementToken()) {
        return false;
      }
      int start = offsets.startOffset();
      type.setType(start % 3 == 0 ? TypeAttribute.DEFAULT_TYPE : "at " + start);
      keyword.setKeyword(start % 4 == 0);
      frequency.setTermFrequency(1 + start % 5);
      if (hasAttribute(FlagsAttribute.class)) {
        getAttribute(FlagsAttribute.class).setFlags(start);
      }
      return true;
    }
  }
}
