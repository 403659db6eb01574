package io.phrasemark.internal.rewrite;

/**
 * A stretch of a template.
 *
 * @param literal empty unless the kind is {@link Kind#LITERAL}
 */
public record TemplatePiece(Kind kind, String literal) {
  /** What a piece writes. */
  public enum Kind {
    LITERAL,
    TEXT,
    MASK,
    LABELS,
    TYPES
  }
}
