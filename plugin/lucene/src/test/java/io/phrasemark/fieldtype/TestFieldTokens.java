package io.phrasemark.fieldtype;

import static io.phrasemark.fieldtype.FieldIndex.FIELD;
import static io.phrasemark.fieldtype.FieldIndex.analysis;
import static io.phrasemark.fieldtype.FieldIndex.english;
import static io.phrasemark.fieldtype.TestFieldSearch.PLACES;

import io.phrasemark.internal.fieldtype.Facets;
import io.phrasemark.internal.fieldtype.FieldAnalysis;
import io.phrasemark.internal.fieldtype.TaggedValue;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PayloadAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.TermToBytesRefAttribute;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;

public class TestFieldTokens extends BaseTokenStreamTestCase {
  private static final String TEXT =
      "From The Hague, vitamin A and IT to Ho Chi Minh City Hall of the";

  /** Never write the fixture anew: users' indexes hold it. Another format needs another version. */
  public void testWhatIsIndexedIsVersionOneOfTheFormat() throws IOException {
    try (Analyzer english = english();
        FieldAnalysis analysis =
            analysis(PLACES, english, "parentColumn", "in", "narrower", "true");
        InputStream fixture = getClass().getResourceAsStream("/field-format-1.txt")) {
      assertEquals(
          new String(fixture.readAllBytes(), StandardCharsets.UTF_8),
          postings(analysis.indexAnalyzer().tokenStream(FIELD, TEXT)));
    }
  }

  public void testAValueHasTheAnalyzersTokensAndTheFacetsOfItsOutermostHits() throws IOException {
    try (Analyzer english = english();
        FieldAnalysis analysis =
            analysis(PLACES, english, "parentColumn", "in", "attributeColumns", "country")) {
      TaggedValue value = analysis.tag(FIELD, TEXT, analysis.compiled(), bytes -> {});
      TokenStream tokens = value.tokens();
      String expected = postings(analysis.indexAnalyzer().tokenStream(FIELD, TEXT));
      assertEquals(expected, postings(tokens));
      assertEquals(expected, postings(tokens));
      Facets facets = value.facets();
      assertEquals("[hag, ret, it, vn-sg, hall]", facets.labels().toString());
      assertEquals(
          "[The Hague, vitamin A, IT, Ho Chi Minh City, City Hall]", facets.names().toString());
      assertEquals("[CITY, DRUG, SKILL, BUILDING]", facets.types().toString());
      assertEquals("[hag, ret, it, vn-sg, vn, hall]", facets.within().toString());
      assertEquals("{country=[NL, VN]}", facets.attributes().toString());
      assertEquals(List.of("country"), analysis.options().attributes());
    }
  }

  public void testALargeValueIsNotKeptButKeepsItsVersion() throws IOException {
    String text = ("x".repeat(200) + " Saigon ").repeat(12_000);
    try (FieldAnalysis old = analysis(PLACES, null);
        FieldAnalysis unloaded =
            new FieldAnalysis(
                old.options(),
                null,
                () -> {
                  throw new AssertionError("asked for another version");
                })) {
      AtomicLong counted = new AtomicLong();
      TaggedValue value = unloaded.tag(FIELD, text, old.compiled(), counted::addAndGet);
      assertEquals(2, counted.get() >> 20);
      assertTrue(
          postings(old.indexAnalyzer().tokenStream(FIELD, text)).equals(postings(value.tokens())));
      assertEquals(Set.of("vn-sg"), value.facets().labels());
    }
  }

  public void testTheCountCoversWhatTheWriterHoldsOfADeepHierarchy() throws IOException {
    String chain =
        IntStream.range(0, 500)
            .mapToObj(depth -> "w%1$s,e%1$s,e%2$s\n".formatted(depth, depth + 1))
            .collect(Collectors.joining("", "phrase,label,in\n", ""));
    try (FieldAnalysis analysis = analysis(chain, null, "parentColumn", "in", "narrower", "true");
        Directory directory = new ByteBuffersDirectory();
        IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
      AtomicLong counted = new AtomicLong();
      TaggedValue value =
          analysis.tag(FIELD, "w0 ".repeat(3000), analysis.compiled(), counted::addAndGet);
      writer.addDocument(List.of(new TextField(FIELD, value.tokens())));
      long held = writer.ramBytesUsed();
      assertTrue(held + " held, " + counted + " counted", 3_000_000 < held && held < counted.get());
      writer.rollback();
    }
  }

  public void testAValueWithoutWordsHasFacetsButTakesNoPosition() throws IOException {
    try (Analyzer english = english();
        FieldAnalysis analysis = analysis(PLACES + "++,inc,OP,,", english)) {
      for (String text : List.of("IT", "++")) {
        TaggedValue value = analysis.tag(FIELD, text, analysis.compiled(), bytes -> {});
        assertEquals(postings(english.tokenStream(FIELD, text)), postings(value.tokens()));
        assertEquals(1, value.facets().labels().size());
      }
    }
  }

  public void testEveryAnalyzerKeepsLucenesContract() throws IOException {
    try (Analyzer english = english();
        FieldAnalysis analysis =
            analysis(
                "phrase,label\na,A\nb,B\na b,AB\nthe c,C\n+,P\nd the,D",
                random().nextBoolean() ? english : null)) {
      for (Analyzer analyzer :
          List.of(analysis.indexAnalyzer(), analysis.searchAnalyzer(), analysis.quoteAnalyzer())) {
        checkRandomData(random(), analyzer, 40, 30, false, false);
        for (int i = 0; i < 150; i++) {
          String text =
              random()
                  .ints(8, 0, 9)
                  .mapToObj(List.of("a", "b", "c", "d", "the", "+", "#A", "#B,", "x")::get)
                  .collect(Collectors.joining(" "));
          checkAnalysisConsistency(random(), analyzer, random().nextBoolean(), text, false);
        }
      }
    }
  }

  /** Lists each token's position, offsets, term and payload, and then the stream's end. */
  private static String postings(TokenStream stream) throws IOException {
    try (stream) {
      TermToBytesRefAttribute term = stream.getAttribute(TermToBytesRefAttribute.class);
      PositionIncrementAttribute increment = stream.addAttribute(PositionIncrementAttribute.class);
      OffsetAttribute offsets = stream.addAttribute(OffsetAttribute.class);
      PayloadAttribute payload = stream.addAttribute(PayloadAttribute.class);
      StringBuilder out = new StringBuilder();
      int position = -1;
      stream.reset();
      while (stream.incrementToken()) {
        position += increment.getPositionIncrement();
        out.append(position)
            .append(' ')
            .append(offsets.startOffset())
            .append('-')
            .append(offsets.endOffset())
            .append(' ');
        for (char c : term.getBytesRef().utf8ToString().toCharArray()) {
          out.append(c < 128 ? String.valueOf(c) : "<" + Integer.toHexString(c) + ">");
        }
        out.append(payload.getPayload() == null ? "" : " " + payload.getPayload()).append('\n');
      }
      stream.end();
      return out
          + "end "
          + (position + increment.getPositionIncrement())
          + " "
          + offsets.endOffset()
          + "\n";
    }
  }
}
