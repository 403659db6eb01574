package io.phrasemark.server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.phrasemark.highlight.PhrasemarkHighlighter;
import io.phrasemark.match.Overlaps;
import java.util.Collections;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.junit.Test;

public class TestRequestPatterns {
  private static List<String> hits(
      List<String> patterns, RequestPatterns.Match match, String text) {
    try (Analyzer analyzer = new EnglishAnalyzer()) {
      PhrasemarkHighlighter.Builder builder = PhrasemarkHighlighter.builder();
      new RequestPatterns(patterns).addTo(builder, match, true, Overlaps.ALL, analyzer);
      return builder.build().hits("f", text).hits().stream()
          .map(hit -> hit.label() + "/" + hit.type())
          .toList();
    }
  }

  private static void assertRefused(List<String> patterns, String words) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> new RequestPatterns(patterns))
            .getMessage();
    assertTrue(message, message.contains(words));
  }

  @Test
  public void noPatternIsAHeaderACommentOrARule() {
    assertEquals(
        List.of("phrase/PHRASE", "# one/PHRASE", "a => b/PHRASE"),
        hits(
            List.of("phrase", "# one", "a => b"),
            RequestPatterns.Match.WORDS,
            "phrase # one a => b"));
  }

  @Test
  public void labelsTypesAndWaysOfMatching() {
    List<String> patterns = List.of("iron pan\tPAN\tTOOL", "ron\t\tNAME");
    assertEquals(List.of(), hits(patterns, RequestPatterns.Match.WORDS, "iron pans"));
    assertEquals(List.of("PAN/TOOL"), hits(patterns, RequestPatterns.Match.TOKENS, "iron pans"));
    assertEquals(
        List.of("PAN/TOOL", "ron/NAME"),
        hits(patterns, RequestPatterns.Match.SUBSTRING, "iron pans"));
  }

  @Test
  public void noPatternsFindNothing() {
    for (RequestPatterns.Match match : RequestPatterns.Match.values()) {
      assertEquals(List.of(), hits(List.of(), match, "text"));
    }
  }

  @Test
  public void limits() {
    assertEquals(
        1,
        hits(
                Collections.nCopies(10_000, "x".repeat(100)),
                RequestPatterns.Match.WORDS,
                "x".repeat(100))
            .size());
    assertRefused(Collections.nCopies(10_001, "x"), "10,001 patterns, and the limit is 10,000");
    assertRefused(Collections.nCopies(10_000, "x".repeat(101)), "the limit is 1,000,000");
    assertRefused(List.of("a", ""), "the phrase is empty");
  }
}
