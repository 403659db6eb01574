package io.phrasemark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.miscellaneous.PerFieldAnalyzerWrapper;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.Directory;

/**
 * How each release wrote its index in {@code resources/released}. The filters are named as in a
 * config, so this class runs with any release's jar. Add to it; never change a chain.
 */
enum ReleasedIndex {
  V1_0_0("1.0.0", "tagged", "replaced", "rewritten") {
    @Override
    Analyzer analyzer(Path folder) throws IOException {
      String files = "places.tsv,terms.csv";
      Analyzer tagged =
          CustomAnalyzer.builder(folder)
              .withTokenizer("standard")
              .addTokenFilter("lowercase")
              .addTokenFilter("stop")
              .addTokenFilter(
                  "phrasemark", "dictionary", files, "filterFactories", "lowercase,stop")
              .build();
      Analyzer replaced =
          CustomAnalyzer.builder(folder)
              .withTokenizer("standard")
              .addTokenFilter("phrasemark", "dictionary", files, "mode", "replace", "prefix", "id:")
              .build();
      Analyzer rewritten =
          CustomAnalyzer.builder(folder)
              .addCharFilter("phrasemark", "mapping", "mapping.txt")
              .addCharFilter("phrasemark", "dictionary", "synonyms.txt")
              .withTokenizer("standard")
              .build();
      return new PerFieldAnalyzerWrapper(
          tagged, Map.of("replaced", replaced, "rewritten", rewritten));
    }
  },

  V1_1_0("1.1.0", "tagged", "names", "extracted", "stemmed", "spread", "rewritten") {
    @Override
    Analyzer analyzer(Path folder) throws IOException {
      String places = PLACES + " caseColumn=rule";
      String terms = "dictionary=terms.tsv,symptoms.obo prefix=#";
      String words = " match=words case=smart fold=all breaks=punctuation";
      Analyzer stemmed =
          lowercased(folder)
              .addTokenFilter("porterStem")
              .addTokenFilter(
                  "phrasemark",
                  options(
                      terms
                          + " filterFactories=lowercase,porterStem lenient=true case=smart breaks=punctuation"))
              .build();
      Analyzer rewritten =
          CustomAnalyzer.builder(folder)
              .addCharFilter("phrasemark", options(places + " case=smart fold=accents"))
              .withTokenizer("whitespace")
              .build();
      return new PerFieldAnalyzerWrapper(
          tagging(folder, places + words, terms + words),
          Map.of(
              "names",
                  tagging(
                      folder,
                      places + words + " wholeNames=true exclude=not-places.txt",
                      terms + words + " edges=unicode"),
              "extracted", tagging(folder, terms + " match=substring case=exact mode=extract"),
              "stemmed", stemmed,
              "spread", searchAnalyzer(folder),
              "rewritten", rewritten));
    }
  };

  private static final String PLACES =
      "dictionary=places.csv prefix=# phraseColumn=name labelColumn=id typeColumn=kind"
          + " aliasColumn=3 aliasSeparator=|";

  final String version;
  final List<String> fields;

  ReleasedIndex(String version, String... fields) {
    this.version = version;
    this.fields = List.of(fields);
  }

  abstract Analyzer analyzer(Path folder) throws IOException;

  /** Makes a document of each text, which has it in every field. */
  void write(Directory target, Analyzer analyzer, List<String> texts) throws IOException {
    FieldType type = new FieldType(TextField.TYPE_STORED);
    type.setIndexOptions(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
    try (IndexWriter writer = new IndexWriter(target, new IndexWriterConfig(analyzer))) {
      for (String text : texts) {
        writer.addDocument(fields.stream().map(name -> new Field(name, text, type)).toList());
      }
      writer.forceMerge(1);
    }
  }

  /** The search analyzer of the index of 1.1.0. */
  static Analyzer searchAnalyzer(Path folder) throws IOException {
    return tagging(folder, PLACES + " match=words fold=all spread=true");
  }

  private static CustomAnalyzer.Builder lowercased(Path folder) throws IOException {
    return CustomAnalyzer.builder(folder)
        .addCharFilter("phrasemarkText")
        .withTokenizer("standard")
        .addTokenFilter("lowercase");
  }

  private static Analyzer tagging(Path folder, String... filters) throws IOException {
    CustomAnalyzer.Builder chain = lowercased(folder);
    for (String filter : filters) {
      chain.addTokenFilter("phrasemark", options(filter));
    }
    return chain.build();
  }

  private static Map<String, String> options(String pairs) {
    Map<String, String> options = new HashMap<>();
    for (String pair : pairs.split(" ")) {
      String[] parts = pair.split("=");
      options.put(parts[0], parts[1]);
    }
    return options;
  }
}
