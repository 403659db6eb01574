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
  MAPPING
}
