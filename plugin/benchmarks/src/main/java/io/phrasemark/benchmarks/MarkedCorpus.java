package io.phrasemark.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Texts in which people have marked the entities, and the dictionary to look for them with. */
record MarkedCorpus(String name, List<String> phrases, List<MarkedCorpus.Text> texts) {
  record Span(int start, int end) {}

  record Text(String text, Set<Span> marked) {}

  /** The NCBI disease corpus: the training set's mentions, sought in the test set. */
  static MarkedCorpus diseases(Path folder) throws IOException {
    Set<String> mentions = new LinkedHashSet<>();
    for (String line : Files.readAllLines(folder.resolve("NCBItrainset_corpus.txt"))) {
      String[] cells = line.split("\t", -1);
      if (cells.length > 3) {
        mentions.add(cells[3]);
      }
    }
    // PubTator format: "id|t|title", "id|a|abstract", and then a row of tabs for each mention.
    List<Text> texts = new ArrayList<>();
    String title = "";
    for (String line : Files.readAllLines(folder.resolve("NCBItestset_corpus.txt"))) {
      if (line.matches("\\d+\\|t\\|.*")) {
        title = line.split("\\|", 3)[2];
      } else if (line.matches("\\d+\\|a\\|.*")) {
        texts.add(new Text(title + " " + line.split("\\|", 3)[2], new HashSet<>()));
      } else if (!line.isBlank()) {
        String[] cells = line.split("\t", -1);
        Span span = new Span(Integer.parseInt(cells[1]), Integer.parseInt(cells[2]));
        texts.get(texts.size() - 1).marked().add(span);
      }
    }
    return new MarkedCorpus("Diseases", List.copyOf(mentions), texts);
  }

  /** WikiGold's tokens with a space between, its runs of I-LOC, and GeoNames' towns. */
  static MarkedCorpus places(Path folder) throws IOException {
    StringBuilder text = new StringBuilder();
    Set<Span> marked = new HashSet<>();
    Span run = null;
    for (String line : Files.readAllLines(folder.resolve("wikigold.conll.txt"))) {
      String[] cells = line.split(" ", -1);
      if (line.isBlank() || cells[0].equals("-DOCSTART-")) {
        run = null;
        continue;
      }
      int start = text.length();
      int end = start + cells[0].length();
      text.append(cells[0]).append(' ');
      if (cells[1].equals("I-LOC")) {
        marked.remove(run);
        run = new Span(run == null ? start : run.start(), end);
        marked.add(run);
      } else {
        run = null;
      }
    }
    return new MarkedCorpus(
        "Places", Workload.CITIES.phrases(), List.of(new Text(text.toString(), marked)));
  }
}
