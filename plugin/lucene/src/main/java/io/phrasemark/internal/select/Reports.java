package io.phrasemark.internal.select;

/** What is reported of the entries on one span. */
public enum Reports {
  /** The first entry with each label, as tags need it. */
  LABELS,
  /** The first entry with each pair of label and type, as hits that are data need it. */
  LABELS_AND_TYPES,
  /** Every entry. */
  ENTRIES
}
