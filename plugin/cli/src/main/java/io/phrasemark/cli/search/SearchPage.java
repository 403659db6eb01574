package io.phrasemark.cli.search;

import static io.phrasemark.highlight.Markup.escapeHtml;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.phrasemark.highlight.Hit;
import io.phrasemark.highlight.Markup;
import io.phrasemark.highlight.Passage;
import io.phrasemark.highlight.PassageSelector;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The results of a search as one page that loads nothing and runs no script. Each hit has a bar
 * under its text. Overlapping hits get different lanes, so that a bar runs unbroken from its hit's
 * start to its end even where the elements had to be split.
 */
final class SearchPage {
  /** Hues that differ clearly, for the commonest types. */
  private static final int[] HUES = {214, 145, 335, 268, 18, 184, 92, 300};

  private static final int QUERY_HUE = 44;
  private static final int GOLDEN_ANGLE = 137;

  /** Lanes repeat beyond this depth, at which a reader could not follow them anyway. */
  private static final int MAX_LANES = 8;

  private final StringBuilder page = new StringBuilder();
  private final Map<String, Integer> hueOfType = new HashMap<>();
  private int nextId;

  private SearchPage() {}

  static String render(
      String query, int fileCount, List<SearchResult> results, PassageSelector selector)
      throws IOException {
    SearchPage page = new SearchPage();
    page.writeHeader(query, SearchResult.describeFiles(results.size(), fileCount));
    page.writeLegend(results);
    page.write("</header>\n<main>\n");
    for (SearchResult result : results) {
      page.writeFile(result, selector.select(result.hits()));
    }
    page.write("</main>\n</body>\n</html>\n");
    return page.page.toString();
  }

  private void writeHeader(String query, String summary) throws IOException {
    write("<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\"/>\n");
    write("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n");
    write("<title>", escapeHtml(query), " \u2013 Phrasemark</title>\n");
    try (InputStream css = Objects.requireNonNull(getClass().getResourceAsStream("search.css"))) {
      write("<style>\n", new String(css.readAllBytes(), UTF_8), "</style>\n");
    }
    write("</head>\n<body>\n<header>\n<h1><code>", escapeHtml(query), "</code> ");
    write("<small>", summary, "</small></h1>\n");
  }

  private void writeLegend(List<SearchResult> results) {
    Map<String, Long> counts = new TreeMap<>();
    long wordHits = 0;
    for (SearchResult result : results) {
      for (Hit hit : result.hits().hits()) {
        if (SearchResult.isTag(hit)) {
          counts.merge(hit.type(), 1L, Long::sum);
        } else {
          wordHits++;
        }
      }
    }
    List<Map.Entry<String, Long>> types = new ArrayList<>(counts.entrySet());
    types.sort(Map.Entry.<String, Long>comparingByValue().reversed());
    write("<ul class=\"legend\">\n");
    for (Map.Entry<String, Long> type : types) {
      int rank = hueOfType.size();
      int hue = rank < HUES.length ? HUES[rank] : (rank * GOLDEN_ANGLE + 60) % 360;
      hueOfType.put(type.getKey(), hue);
      writeLegendItem(type.getKey(), hue, type.getValue());
    }
    if (wordHits > 0) {
      writeLegendItem("query words", QUERY_HUE, wordHits);
    }
    write("</ul>\n");
  }

  private void writeLegendItem(String name, int hue, long count) {
    write("<li style=\"--hue:" + hue + "\">", escapeHtml(name), " <b>" + count + "</b></li>\n");
  }

  private void writeFile(SearchResult result, List<Passage> passages) {
    write("<article>\n<h2>", escapeHtml(result.file()), " ");
    write("<small>", result.describeHits(passages), "</small></h2>\n");
    for (Passage passage : passages) {
      IdentityHashMap<Hit, Integer> lanes = lanes(passage.hits());
      int laneCount = lanes.values().stream().mapToInt(lane -> lane + 1).max().orElse(0);
      // The markup asks for a hit's tag once, and repeats it on each piece.
      Markup markup =
          Markup.builder()
              .tags(hit -> openingTag(hit, lanes.getOrDefault(hit, 0)), hit -> "</mark>")
              .suffix(hit -> result.needsLabel(hit) ? labelChip(hit) : "")
              .build();
      write(
          "<p dir=\"auto\" style=\"--lanes:" + laneCount + "\">", markup.format(passage), "</p>\n");
    }
    write("</article>\n");
  }

  private String openingTag(Hit hit, int lane) {
    String label = escapeHtml(hit.label());
    String type = escapeHtml(hit.type());
    return ("<mark data-hit=\"" + nextId++ + "\"")
        + (" data-label=\"" + label + "\" data-type=\"" + type + "\"")
        + (" title=\"" + label + (SearchResult.isTag(hit) ? " (" + type + ")\"" : "\""))
        + (" style=\"--hue:" + hue(hit) + ";--lane:" + lane + "\">");
  }

  /** The style sheet draws the label, so that it is not selected or copied with the text. */
  private String labelChip(Hit hit) {
    return "<span title=\""
        + escapeHtml(hit.label())
        + "\" style=\"--hue:"
        + hue(hit)
        + "\"></span>";
  }

  private int hue(Hit hit) {
    return SearchResult.isTag(hit) ? hueOfType.getOrDefault(hit.type(), QUERY_HUE) : QUERY_HUE;
  }

  /** Gives each hit the first lane that is free, taking inner hits before those around them. */
  private static IdentityHashMap<Hit, Integer> lanes(List<Hit> hits) {
    List<Hit> byEnd = new ArrayList<>(hits);
    byEnd.sort(Comparator.comparingInt(Hit::end).thenComparingInt(hit -> -hit.start()));
    IdentityHashMap<Hit, Integer> lanes = new IdentityHashMap<>();
    List<Integer> laneEnds = new ArrayList<>();
    for (Hit hit : byEnd) {
      int lane = 0;
      while (lane < laneEnds.size() && laneEnds.get(lane) > hit.start()) {
        lane++;
      }
      if (lane == laneEnds.size()) {
        laneEnds.add(0);
      }
      laneEnds.set(lane, hit.end());
      lanes.put(hit, lane % MAX_LANES);
    }
    return lanes;
  }

  private void write(String... parts) {
    for (String part : parts) {
      page.append(part);
    }
  }
}
