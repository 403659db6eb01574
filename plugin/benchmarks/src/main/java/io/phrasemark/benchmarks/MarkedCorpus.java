package io.phrasemark.benchmarks;

import io.phrasemark.dictionary.DictionaryLoader;
import io.phrasemark.dictionary.PhraseDictionary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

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

  /** The same texts, with the names and exact synonyms of two parts of the Disease Ontology. */
  static MarkedCorpus ontology(Path folder) throws IOException {
    PhraseDictionary terms =
        new DictionaryLoader()
            .addFile(folder.resolve("DO_rare_slim.obo"))
            .addFile(folder.resolve("DO_cancer_slim.obo"))
            .onWarning(warning -> {})
            .load();
    // The names of the roots are words of nearly every abstract, and nobody marked those.
    List<String> names =
        IntStream.range(0, terms.size())
            .mapToObj(terms::phrase)
            .filter(name -> !name.equals("disease") && !name.equals("syndrome"))
            .distinct()
            .toList();
    return new MarkedCorpus("Ontology", names, diseases(folder).texts());
  }

  /** WikiGold's tokens with a space between, its runs of I-LOC, and GeoNames' towns. */
  static MarkedCorpus places(Path folder) throws IOException {
    List<Text> articles = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    Set<Span> marked = new HashSet<>();
    Span run = null;
    for (String line : Files.readAllLines(folder.resolve("wikigold.conll.txt"))) {
      String[] cells = line.split(" ", -1);
      if (cells[0].equals("-DOCSTART-")) {
        articles.add(new Text(text.toString(), Set.copyOf(marked)));
        text.setLength(0);
        marked.clear();
      }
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
    articles.add(new Text(text.toString(), marked));
    return new MarkedCorpus("Places", Workload.CITIES.phrases(), articles);
  }
}
