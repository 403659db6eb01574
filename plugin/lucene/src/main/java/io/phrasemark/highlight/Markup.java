package io.phrasemark.highlight;

import io.phrasemark.internal.passage.HtmlEscaper;
import io.phrasemark.internal.passage.TagWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Writes text with its hits marked. Taking the marks away, and undoing the escapes, gives back the
 * text. A hit without any text gets no mark, and the same tags never stand twice around the same
 * text. Immutable and thread-safe.
 *
 * <pre>{@code
 * Markup bold = Markup.builder().tags("<b>", "</b>").build();
 * String html = bold.format(highlighter.hits("body", "Solar panels & wind"));
 * }</pre>
 */
public abstract sealed class Markup permits TagMarkup, TerminalMarkup {
  Markup() {}

  /**
   * Returns escaped, well-formed HTML, with a {@code <mark>} for each hit. Its attributes are
   * {@code data-hit}, the hit's index in {@link FieldHits#hits}, {@code data-label}, {@code
   * data-type} and, for a named clause, {@code data-name}. Nested hits nest. Of two crossing hits,
   * the later is split into pieces with the same attributes.
   *
   * <p>In a field of a {@link io.phrasemark.analysis.PhrasemarkAnalyzer}, only an entity's mark has
   * a label and a type. There {@code data-name} is the entity's name, and {@code data-clause} the
   * clause's.
   */
  public static Markup html() {
    return builder().build();
  }

  /**
   * Returns colours for a terminal: one for each type, underlined where hits overlap. Control
   * characters that a terminal would obey are shown as symbols.
   */
  public static Markup ansi() {
    return new TerminalMarkup();
  }

  /** Returns a builder set to {@link #html}. */
  public static Builder builder() {
    return new Builder();
  }

  /** Escapes text for an HTML or XML element, or for a quoted attribute. */
  public static String escapeHtml(String text) {
    return HtmlEscaper.escape(text);
  }

  /** Returns one passage with its hits marked. */
  public final String format(Passage passage) {
    int expectedLength = passage.end() - passage.start() + 16 * passage.hits().size();
    passage.budget().reserve(expectedLength);
    StringBuilder out = new StringBuilder(expectedLength);
    write(passage, out);
    return out.toString();
  }

  /** Returns a whole field with its hits marked, and a line break between its values. */
  public final String format(FieldHits field) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < field.values().size(); i++) {
      write(field.passage(i), i == 0 ? out : out.append('\n'));
    }
    return out.toString();
  }

  abstract void write(Passage passage, StringBuilder out);

  /** Collects the options of a markup. The caller's tags are written as they are. */
  public static final class Builder {
    private final Map<String, TagWriter.Tags> tagsByLabel = new HashMap<>();
    private TagMarkup.TagSource tags = TagMarkup::markElement;
    private Function<Hit, String> suffix = hit -> "";
    private TagWriter.TextWriter textWriter = HtmlEscaper::escape;
    private boolean merged;

    private Builder() {}

    /** Sets the tags before and after every hit. */
    public Builder tags(String pre, String post) {
      TagWriter.Tags same = new TagWriter.Tags(pre, post);
      this.tags = (hit, id, field) -> same;
      return this;
    }

    /**
     * Sets tags that the clauses of a query take in turn, by {@link Hit#ordinal}. Each list starts
     * again when it runs out, so one closing tag can serve many opening ones.
     */
    public Builder tags(List<String> pre, List<String> post) {
      if (pre.isEmpty() || post.isEmpty()) {
        throw new IllegalArgumentException("need at least one opening and one closing tag");
      }
      return tags(inTurn(List.copyOf(pre)), inTurn(List.copyOf(post)));
    }

    /**
     * Sets functions that make each hit's tags. Labels, types and names are users' text: pass them
     * through {@link Markup#escapeHtml}.
     */
    public Builder tags(Function<Hit, String> pre, Function<Hit, String> post) {
      Objects.requireNonNull(pre, "pre");
      Objects.requireNonNull(post, "post");
      this.tags = (hit, id, field) -> new TagWriter.Tags(pre.apply(hit), post.apply(hit));
      return this;
    }

    private static Function<Hit, String> inTurn(List<String> tags) {
      return hit -> tags.get(hit.ordinal() % tags.size());
    }

    /** Sets the tags of the hits with one label, in place of any others. */
    public Builder tagsForLabel(String label, String pre, String post) {
      tagsByLabel.put(Objects.requireNonNull(label, "label"), new TagWriter.Tags(pre, post));
      return this;
    }

    /**
     * Sets a function whose markup follows each hit's text, before the closing tag. Unlike a tag,
     * it is written once however the hit is split, so it suits showing the label.
     */
    public Builder suffix(Function<Hit, String> suffix) {
      this.suffix = Objects.requireNonNull(suffix, "suffix");
      return this;
    }

    /** Sets whether the text is escaped for HTML, as it is by default, or written as it is. */
    public Builder escape(boolean escape) {
      this.textWriter =
          escape
              ? HtmlEscaper::escape
              : (text, from, to, out) -> out.append(text.substring(from, to));
      return this;
    }

    /** Sets a function that escapes the text, in place of {@link #escape}. */
    public Builder encoder(UnaryOperator<String> encoder) {
      Objects.requireNonNull(encoder, "encoder");
      this.textWriter =
          (text, from, to, out) -> out.append(encoder.apply(text.substring(from, to)));
      return this;
    }

    /**
     * Sets whether overlapping hits become one span with the tags of the first, as suits plain
     * bold. Hits that only touch stay apart.
     */
    public Builder merged(boolean merged) {
      this.merged = merged;
      return this;
    }

    /** Returns the markup. */
    public Markup build() {
      Map<String, TagWriter.Tags> byLabel = Map.copyOf(tagsByLabel);
      TagMarkup.TagSource otherwise = tags;
      return new TagMarkup(
          (hit, id, field) -> {
            TagWriter.Tags own = byLabel.get(hit.label());
            return own != null ? own : otherwise.tags(hit, id, field);
          },
          suffix,
          textWriter,
          merged);
    }
  }
}
