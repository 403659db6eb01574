package io.phrasemark.server.elastic;

import io.phrasemark.highlight.Markup;
import io.phrasemark.highlight.PassageSelector;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The options that all of the servers' highlighters take for cutting and marking fragments.
 *
 * @param count {@code number_of_fragments}; 0 asks for whole values
 * @param size {@code fragment_size}; 0 asks for whole values
 */
public record FragmentOptions(
    int count,
    int size,
    int noMatchSize,
    boolean byScore,
    boolean wordEdges,
    @Nullable Locale locale,
    List<String> preTags,
    List<String> postTags,
    String encoder) {

  /** The values of the option {@code markup}. */
  enum Style {
    NESTED,
    MERGED,
    LABELLED
  }

  boolean showsFieldsWithoutHits() {
    return noMatchSize > 0;
  }

  PassageSelector selector(boolean tokenized) {
    boolean all = count <= 0;
    return PassageSelector.builder()
        .count(all ? Integer.MAX_VALUE : count)
        .size(all || !tokenized ? 0 : Math.max(0, size))
        .noMatchSize(Math.max(0, noMatchSize))
        .order(byScore ? PassageSelector.Order.SCORE : PassageSelector.Order.POSITION)
        .edges(wordEdges ? PassageSelector.Edges.WORD : PassageSelector.Edges.SENTENCE)
        .locale(locale == null ? Locale.ROOT : locale)
        .build();
  }

  Markup markup(Style style) {
    if (style == Style.LABELLED) {
      return Markup.html();
    }
    return Markup.builder()
        .tags(preTags, postTags)
        .escape(encoder.equals("html"))
        .merged(style == Style.MERGED)
        .build();
  }
}
