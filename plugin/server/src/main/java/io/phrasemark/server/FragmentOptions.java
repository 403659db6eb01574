package io.phrasemark.server;

import io.phrasemark.highlight.FieldHits;
import io.phrasemark.highlight.Markup;
import io.phrasemark.highlight.Passage;
import io.phrasemark.highlight.PassageSelector;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The options that all of the servers' highlighters take for cutting and marking fragments.
 *
 * @param count how many fragments; 0 asks for all values with hits, whole
 * @param size their length; 0 asks for whole values
 * @param everyValue whether every value is returned whole, with hits or without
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
    boolean escape,
    boolean everyValue) {

  /** The values of the option {@code markup}. */
  enum Style {
    NESTED,
    MERGED,
    LABELLED
  }

  /** Returns what cuts and marks a field's fragments. */
  Function<FieldHits, List<String>> writer(Style style) {
    PassageSelector selector = selector();
    Markup markup = markup(style);
    return hits -> {
      Stream<Passage> passages =
          everyValue
              ? IntStream.range(0, hits.values().size()).mapToObj(hits::passage)
              : selector.select(hits).stream();
      return passages.map(markup::format).toList();
    };
  }

  private PassageSelector selector() {
    boolean all = count <= 0;
    return PassageSelector.builder()
        .count(all ? Integer.MAX_VALUE : count)
        .size(all ? 0 : Math.max(0, size))
        .noMatchSize(Math.max(0, noMatchSize))
        .order(byScore ? PassageSelector.Order.SCORE : PassageSelector.Order.POSITION)
        .edges(wordEdges ? PassageSelector.Edges.WORD : PassageSelector.Edges.SENTENCE)
        .locale(locale == null ? Locale.ROOT : locale)
        .build();
  }

  private Markup markup(Style style) {
    if (style == Style.LABELLED) {
      return Markup.html();
    }
    return Markup.builder()
        .tags(preTags, postTags)
        .escape(escape)
        .merged(style == Style.MERGED)
        .build();
  }
}
