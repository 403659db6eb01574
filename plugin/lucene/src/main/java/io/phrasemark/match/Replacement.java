package io.phrasemark.match;

import io.phrasemark.dictionary.PhraseDictionary;
import org.apache.lucene.util.ArrayUtil;

/** The characters that a {@link Template} gives for one hit. Reused from hit to hit. */
final class Replacement {
  static final int NO_TEXT = -1;

  char[] chars = new char[32];
  int length;

  /** Where the hit's own text first stands in {@link #chars}, or {@link #NO_TEXT}. */
  int textAt;

  /** Renders the hit at the head of a queue, whose first {@code labels} records share its span. */
  void render(
      Template template, PhraseDictionary dictionary, HitQueue hits, int labels, TextWindow text) {
    length = 0;
    textAt = NO_TEXT;
    for (int p = 0; p < template.parts().size(); p++) {
      Template.Part part = template.parts().get(p);
      switch (part.kind()) {
        case LITERAL -> append(part.literal());
        case TEXT -> appendText(text, hits.start(0), hits.end(0));
        case FIRST_LABEL -> appendLabel(dictionary, hits.entry(0));
        case LABELS -> appendLabels(dictionary, hits, labels);
        case TYPES -> appendTypes(dictionary, hits, labels);
      }
    }
  }

  private void appendText(TextWindow text, long start, long end) {
    textAt = textAt == NO_TEXT ? length : textAt;
    int at = extend((int) (end - start));
    System.arraycopy(text.chars, text.index(start), chars, at, length - at);
  }

  private void appendLabels(PhraseDictionary dictionary, HitQueue hits, int labels) {
    int from = length;
    for (int i = 0; i < labels; i++) {
      append(length > from && dictionary.labelLength(hits.entry(i)) > 0 ? " " : "");
      appendLabel(dictionary, hits.entry(i));
    }
  }

  private void appendTypes(PhraseDictionary dictionary, HitQueue hits, int labels) {
    for (int i = 0; i < labels; i++) {
      String type = dictionary.type(hits.entry(i));
      int first = 0;
      while (!dictionary.type(hits.entry(first)).equals(type)) {
        first++;
      }
      if (first == i) {
        append(i > 0 ? " " : "");
        append(type);
      }
    }
  }

  private void appendLabel(PhraseDictionary dictionary, int entry) {
    int at = extend(dictionary.labelLength(entry));
    dictionary.copyLabel(entry, chars, at);
  }

  private void append(String string) {
    int at = extend(string.length());
    string.getChars(0, string.length(), chars, at);
  }

  /** Makes room for more characters, and returns where they go. */
  private int extend(int count) {
    length += count;
    if (length > chars.length) {
      chars = ArrayUtil.grow(chars, length);
    }
    return length - count;
  }
}
