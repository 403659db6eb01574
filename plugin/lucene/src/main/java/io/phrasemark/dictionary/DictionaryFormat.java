package io.phrasemark.dictionary;

/** How a dictionary's lines are written. */
public enum DictionaryFormat {
  /** A phrase, optionally followed by a tab and a label, and by a tab and a type. */
  TSV,
  /** The same columns as RFC 4180 records, separated by commas or semicolons. */
  CSV,
  /** Solr synonym rules: {@code a, b => x, y}, or {@code a, b, c}, which labels all three "a". */
  SOLR,
  /** Lucene's {@code "a" => "b"} and Elasticsearch's {@code a => b}, with their escapes. */
  MAPPING,
  /** WordNet's Prolog file {@code wn_s.pl}. A synset's words take its first word as label. */
  WORDNET,
  /**
   * An OBO ontology: each term's name and exact synonyms, with its id as label and {@code is_a} as
   * parents.
   */
  OBO,
  /** A GATE gazetteer list: a phrase a line, whose features are passed over. */
  GATE,
  /**
   * An array or lines of objects, an array of phrases, a map from labels to phrases, or spaCy's
   * patterns.
   */
  JSON,
  /**
   * SKOS in Turtle or RDF/XML. Only the command line reads it; a {@link DictionaryLoader} refuses
   * it.
   */
  SKOS
}
