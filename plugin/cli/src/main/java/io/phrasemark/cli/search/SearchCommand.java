package io.phrasemark.cli.search;

import com.fasterxml.jackson.core.JsonGenerator;
import io.phrasemark.cli.console.JsonLines;
import io.phrasemark.cli.console.Subcommand;
import io.phrasemark.cli.console.Terminal;
import io.phrasemark.cli.options.DictionaryOptions;
import io.phrasemark.cli.options.MatchOptions;
import io.phrasemark.cli.options.Matching;
import io.phrasemark.cli.options.TextFiles;
import io.phrasemark.cli.options.TextFolders;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.highlight.FieldHits;
import io.phrasemark.highlight.Hit;
import io.phrasemark.highlight.Markup;
import io.phrasemark.highlight.Passage;
import io.phrasemark.highlight.PassageSelector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Indexes texts with their tags, and prints those that match a query. */
@Command(
    name = "search",
    description = "Indexes files with the dictionary's tags, searches them and shows every hit.",
    footer = {
      "  phrasemark search -d places.tsv -q 'tag:NYC AND \"city hall\"' reports/",
      "  phrasemark search -d places.tsv -q 'tag:\"New York\" budget*' --json a.txt b.txt",
      "  phrasemark search -d places.tsv -q 'tag:*' --html hits.html reports/"
    })
public final class SearchCommand extends Subcommand {
  private static final int PASSAGES_ON_TERMINAL = 3;
  private static final int PASSAGE_CHARS = 200;
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\s\\p{Cc}]+");

  @Mixin private final DictionaryOptions dictionaryOptions = new DictionaryOptions();
  @Mixin private final MatchOptions matchOptions = new MatchOptions();
  @Mixin private final TextFiles textFiles = new TextFiles();

  @Option(
      names = {"-q", "--query"},
      required = true,
      paramLabel = "QUERY",
      description = "Lucene's classic query syntax, plus tag:LABEL and tag:*.")
  private String queryText = "";

  @Option(names = "--json", description = "Print a JSON line for each file, with all its hits.")
  private boolean json;

  @Option(names = "--html", paramLabel = "OUT", description = "Also write the results as a page.")
  private @Nullable Path html;

  @Option(
      names = "--passages",
      paramLabel = "N",
      description =
          "Show each file's N best passages, or with 0 all its text. Default: 3; on the page, 0.")
  private @Nullable Integer passages;

  @Option(
      names = "--max-hits",
      paramLabel = "N",
      description = "Keep at most this many hits of a file, and say so. Default: 1000000.")
  private int maxHits = 1_000_000;

  @Parameters(
      paramLabel = "FILE_OR_FOLDER",
      description = "Text files, and folders to search in full. Default: standard input.")
  private List<String> names = new ArrayList<>();

  @Override
  protected void run(Terminal terminal) throws IOException {
    if (maxHits < 1) {
      throw badUsage("--max-hits must be at least 1");
    }
    if (passages != null && passages < 0) {
      throw badUsage("--passages cannot be negative");
    }
    if (html != null && TextFolders.includes(names, html)) {
      throw badUsage("--html would overwrite " + html + ", which is among the files to search");
    }
    Matching matching = matchOptions.preferringTokens(dictionaryOptions, terminal);
    PhraseDictionary dictionary = dictionaryOptions.load(terminal);
    try (SearchIndex index = new SearchIndex(dictionary, matching, dictionaryOptions.lenient())) {
      Query query = SearchQueryParser.parse(queryText, index.queryAnalyzer(), dictionary, terminal);
      textFiles.forEach(TextFolders.list(names, html), dictionaryOptions, terminal, index::add);
      terminal.progress().begin("searching");
      List<SearchResult> results = index.search(query, maxHits);
      // The page comes first, so that it is written even if the output's reader has gone.
      if (html != null) {
        Files.writeString(html, SearchPage.render(queryText, index.size(), results, selector(0)));
      }
      for (SearchResult result : results) {
        if (result.hits().truncated()) {
          terminal.warn(result.file() + ": hits beyond --max-hits " + maxHits + " are left out");
        }
      }
      if (json) {
        printJson(results, terminal);
      } else {
        printPassages(results, index.size(), terminal);
      }
    }
  }

  private PassageSelector selector(int defaultCount) {
    int count = passages != null ? passages : defaultCount;
    return count == 0
        ? PassageSelector.builder().size(0).noMatchSize(Integer.MAX_VALUE).build()
        : PassageSelector.builder()
            .count(count)
            .size(PASSAGE_CHARS)
            .noMatchSize(PASSAGE_CHARS)
            .build();
  }

  private static void printJson(List<SearchResult> results, Terminal terminal) throws IOException {
    JsonLines lines = new JsonLines(terminal);
    for (SearchResult result : results) {
      FieldHits hits = result.hits();
      JsonGenerator line = lines.begin();
      line.writeStringField("file", result.file());
      line.writeArrayFieldStart("hits");
      for (Hit hit : hits.hits()) {
        line.writeStartObject();
        line.writeNumberField("start", hit.start());
        line.writeNumberField("end", hit.end());
        line.writeStringField("label", hit.label());
        line.writeStringField("type", hit.type());
        line.writeStringField("text", result.text(hit));
        line.writeEndObject();
      }
      line.writeEndArray();
      if (hits.truncated()) {
        line.writeBooleanField("truncated", true);
      }
      lines.end();
    }
  }

  private void printPassages(List<SearchResult> results, int fileCount, Terminal terminal)
      throws IOException {
    PassageSelector selector = selector(PASSAGES_ON_TERMINAL);
    for (SearchResult result : results) {
      List<Passage> shown = selector.select(result.hits());
      terminal.println(printable(result.file()) + ": " + result.describeHits(shown));
      for (Passage passage : shown) {
        String text =
            terminal.isOutputOnScreen()
                ? Markup.ansi().format(passage).replaceAll("\\s+", " ")
                : brackets(result).format(passage);
        terminal.println("  " + text.strip());
      }
    }
    terminal.println(SearchResult.describeFiles(results.size(), fileCount));
  }

  private static Markup brackets(SearchResult result) {
    return Markup.builder()
        .tags("[", "]")
        .suffix(hit -> result.needsLabel(hit) ? "|" + printable(hit.label()) : "")
        .encoder(SearchCommand::printable)
        .build();
  }

  /** Keeps text to one line, and from steering the terminal. */
  private static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ");
  }
}
