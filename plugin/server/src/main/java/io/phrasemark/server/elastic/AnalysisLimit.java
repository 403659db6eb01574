package io.phrasemark.server.elastic;

import io.phrasemark.internal.field.FieldText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How much of a field may be analysed for highlighting. As with the servers' own highlighters, a
 * longer field is an error unless the request asks for the cut, or the field has offsets.
 *
 * @param ofIndex the index setting {@code index.highlight.max_analyzed_offset}
 * @param parameter the name of the request's limit, which differs between the servers
 * @param ofRequest the request's limit; a negative one stands for that of the index
 * @param cutsOffsets whether the request's limit also holds for a field with offsets
 */
public record AnalysisLimit(
    int ofIndex, String parameter, @Nullable Integer ofRequest, boolean cutsOffsets) {
  /** Returns how many characters are searched, or refuses a field that is too long. */
  int chars(HighlightedField field, List<String> values) {
    boolean hasOffsets = field.hasOffsets();
    if (!hasOffsets) {
      check(field.name(), values.stream().mapToLong(String::length).sum());
    }
    if (hasOffsets && (ofRequest == null || !cutsOffsets)) {
      return FieldText.UNLIMITED;
    }
    if (hasOffsets && ofRequest != null && ofRequest >= 0) {
      return ofRequest;
    }
    return ofRequest == null || ofRequest < 0 ? ofIndex : Math.min(ofRequest, ofIndex);
  }

  private void check(String field, long length) {
    if (length > ofIndex && (ofRequest == null || ofRequest > ofIndex)) {
      throw new IllegalArgumentException(
          "field ["
              + field
              + "] has "
              + length
              + " characters, and [index.highlight.max_analyzed_offset] is "
              + ofIndex
              + "; index the field with offsets, raise that index setting, or set ["
              + parameter
              + "] no higher than it to highlight only the beginning");
    }
  }
}
