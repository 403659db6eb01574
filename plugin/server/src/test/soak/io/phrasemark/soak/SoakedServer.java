package io.phrasemark.soak;

import java.util.List;
import java.util.Map;

/**
 * One node under a {@link Soak}. Its main index has the tagged field {@code body}, which reads
 * {@link #MAIN_DICTIONARY}, and takes any other field as plain text. Several threads call it at
 * once.
 */
public interface SoakedServer {
  String MAIN_DICTIONARY = "soak.tsv";
  String LONG_TAG = "x".repeat(100_000);

  /** A server's answer. If one part of a request failed, the status is that part's. */
  record Reply(int status, String body) {
    public boolean isOk() {
      return status == 200 || status == 201;
    }
  }

  /** What a highlighter is asked to return. */
  enum Output {
    HITS,
    /** Whole fields, with each hit's label in its markup. */
    LABELLED,
    /** Whole fields, with {@link SoakedServer#LONG_TAG} before each hit. */
    LONG_TAGS
  }

  /**
   * A search for all documents of one kind, which marks patterns as substrings of every field, with
   * compatibility forms folded and the most hits that the highlighter allows.
   */
  record PatternSearch(String kind, int documents, List<String> patterns, Output output) {}

  /** Writes a dictionary file, of phrases and labels, where an index can name it. */
  void writeDictionary(String name, String lines) throws Exception;

  void createMainIndex() throws Exception;

  /** Adds documents to the main index. Each has an {@code id}, a {@code kind} and text fields. */
  Reply add(List<Map<String, String>> documents) throws Exception;

  /**
   * Adds a document to the main index through the processor, which writes each hit of the entry
   * {@code a} in {@code field0} to the field {@code hits}.
   */
  Reply addWithHits(Map<String, String> document) throws Exception;

  /**
   * Sends a request, with a body of JSON or an empty one, about the stored dictionary of a name.
   */
  Reply stored(String method, String name, String body) throws Exception;

  /** Makes all that was added to the main index searchable. */
  void refresh() throws Exception;

  /** Returns how many of these documents of the main index have a tag with this label. */
  int countTagged(List<String> ids, String label) throws Exception;

  /** Searches {@code body} as a results page would, with highlights. */
  Reply search(String words) throws Exception;

  Reply search(PatternSearch search) throws Exception;

  /** Creates a further index, or core, whose field {@code body} reads this dictionary. */
  Reply createIndex(String name, String dictionary) throws Exception;

  /** Returns what the field {@code body} of a further index makes of a text. */
  Reply analyze(String index, String text) throws Exception;

  Reply deleteIndex(String name) throws Exception;

  /** Makes the main index read its dictionary file again. */
  Reply reload() throws Exception;

  boolean isAlive();

  /** Returns the bytes on the heap after a full collection. */
  long liveHeapBytes() throws Exception;

  /** Returns, by name, the bytes that each circuit breaker or budget counts as in use. */
  Map<String, Long> breakers() throws Exception;
}
