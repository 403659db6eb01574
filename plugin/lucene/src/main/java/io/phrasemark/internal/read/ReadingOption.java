package io.phrasemark.internal.read;

import java.util.Arrays;
import java.util.List;

/**
 * The table of the options that say how files are read. The filters, the stored dictionaries and
 * the command line, with its help, all take them from here. An option that names columns is also
 * checked, looked up in the header and described in {@code check} by its shape alone.
 */
public enum ReadingOption {
  FORMAT(
      "format",
      Shape.FORMAT,
      "tsv, csv, solr, mapping, wordnet, obo, gate, json or skos. Default: detected for each file."),
  ENCODING(
      "encoding",
      Shape.ENCODING,
      "Encoding of the files that are not Unicode, such as windows-1252."),
  PHRASE_COLUMN(
      "phraseColumn",
      Shape.COLUMN,
      "The column of phrases: its name in the header, or its number from 1."),
  LABEL_COLUMN("labelColumn", Shape.COLUMN, "The column of labels."),
  TYPE_COLUMN("typeColumn", Shape.COLUMN, "The column of types."),
  ALIAS_COLUMN("aliasColumn", Shape.COLUMNS, "Columns of further phrases for each row's label."),
  ALIAS_SEPARATOR(
      "aliasSeparator",
      Shape.TEXT,
      "What stands between two aliases or parents. Default: a vertical bar."),
  CASE_COLUMN("caseColumn", Shape.COLUMN, "The column that says any, exact or smart for each row."),
  NAME_COLUMN(
      "nameColumn", Shape.COLUMN, "The column of names to show. Default: the first phrase."),
  PARENT_COLUMN("parentColumn", Shape.COLUMN, "The column with the labels of broader entities."),
  WEIGHT_COLUMN("weightColumn", Shape.COLUMN, "The column of numbers that decide among namesakes."),
  ATTRIBUTE_COLUMNS(
      "attributeColumns", Shape.COLUMNS, "Further columns to keep, under their header's names."),
  HEADER("header", Shape.ANSWER, "Whether tables have a header, where they do not show it."),
  FEATURE_SEPARATOR(
      "featureSeparator",
      Shape.CHARACTER,
      "What ends the phrase in a GATE list; \\t is a tab. Default: detected for each file."),
  SYNONYM_SCOPES(
      "synonymScopes",
      Shape.LIST,
      "The OBO synonyms to take: exact, related, broad, narrow. Default: exact."),
  LANGUAGES(
      "languages",
      Shape.LIST,
      "The languages of SKOS labels to take, such as en,de; the first gives the names. Default: all."),
  PREFIX("prefix", Shape.TEXT, "Put this before each label."),
  LENIENT("lenient", Shape.SWITCH, "Skip and report bad entries instead of failing."),
  MAX_ENTRIES("maxEntries", Shape.COUNT, "Refuse more entries than this. Default: 20000000."),
  MAX_BYTES(
      "maxBytes",
      Shape.BYTES,
      "Refuse a dictionary file that unpacks to more than this. Default: 1 GiB.");

  /** The options that name one or more columns. */
  static final List<ReadingOption> OF_COLUMNS =
      Arrays.stream(values())
          .filter(option -> option.shape == Shape.COLUMN || option.shape == Shape.COLUMNS)
          .toList();

  /** What an option takes, and so the class of its value in {@link ReadingSettings}. */
  public enum Shape {
    /** A {@code DictionaryFormat}. */
    FORMAT,
    /** A {@code Charset}. */
    ENCODING,
    /** A {@code String}. */
    TEXT,
    /** A {@code List} of strings. */
    LIST,
    /** A {@code Character}. */
    CHARACTER,
    /** A {@code Boolean} that is false unless given. */
    SWITCH,
    /** A {@code Boolean} that the file decides unless given. */
    ANSWER,
    /** A positive {@code Integer}. */
    COUNT,
    /** A positive {@code Long}. */
    BYTES,
    /** A {@code String}: a name in the header, or a number from 1. */
    COLUMN,
    /** A {@code List} of such strings. */
    COLUMNS
  }

  /** The name in camel case. */
  public final String key;

  /** What it takes. */
  public final Shape shape;

  /** A sentence or two for the command line's help. */
  public final String help;

  /** Returns whether the option takes several values. */
  public boolean isList() {
    return shape == Shape.LIST || shape == Shape.COLUMNS;
  }

  ReadingOption(String key, Shape shape, String help) {
    this.key = key;
    this.shape = shape;
    this.help = help;
  }
}
