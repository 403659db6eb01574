package io.phrasemark.analysis;

import io.phrasemark.internal.rewrite.OffsetCorrections;
import io.phrasemark.internal.rewrite.Rewriter;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.match.Template;
import java.io.IOException;
import java.io.Reader;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.lucene.analysis.CharFilter;

/**
 * Replaces or tags dictionary phrases in the text before it is tokenized, and corrects offsets.
 *
 * <pre>{@code
 * PhraseDictionary entries = PhraseDictionary.builder().add("tcp/ip", "tcpip").build();
 * PhraseMatcher matcher = PhraseMatcher.builder(entries).build();
 * tokenizer.setReader(new PhrasemarkCharFilter(new StringReader("TCP/IP stack"), matcher));
 * }</pre>
 *
 * <p>The start and end of a replacement map to those of its hit, and the characters of a template's
 * <code>{text}</code> keep their own offsets. The filter streams: its memory is bounded by the
 * longest entry, plus a few bytes of correction for each hit.
 *
 * @see PhrasemarkCharFilterFactory
 */
public final class PhrasemarkCharFilter extends CharFilter {
  private final OffsetCorrections corrections;
  private final Rewriter rewriter;

  /** Replaces the leftmost longest hits with their first labels. */
  public PhrasemarkCharFilter(Reader input, PhraseMatcher matcher) {
    this(input, matcher, Overlaps.LEFTMOST_LONGEST, Template.LABEL);
  }

  /**
   * Writes a template in place of each hit that a policy keeps.
   *
   * @throws IllegalArgumentException unless the policy {@linkplain Overlaps#isDisjoint is disjoint}
   */
  public PhrasemarkCharFilter(
      Reader input, PhraseMatcher matcher, Overlaps overlaps, Template template) {
    super(input);
    Objects.requireNonNull(matcher, "matcher");
    this.rewriter = (Rewriter) matcher.rewrite(input, overlaps, template);
    this.corrections = rewriter.correctOffsets();
  }

  /** Takes its matcher from a supplier, which is asked once, now: a filter serves one stream. */
  public PhrasemarkCharFilter(
      Reader input, Supplier<PhraseMatcher> matchers, Overlaps overlaps, Template template) {
    this(input, matchers.get(), overlaps, template);
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    return rewriter.read(target, offset, length);
  }

  @Override
  protected int correct(int offset) {
    return (int) corrections.correct(offset);
  }

  /** Resets the input, if that allows it, and starts again with no corrections. */
  @Override
  public void reset() throws IOException {
    rewriter.reset();
  }

  @Override
  public void close() throws IOException {
    rewriter.close();
  }
}
