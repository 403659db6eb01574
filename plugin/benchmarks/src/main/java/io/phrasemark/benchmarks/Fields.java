package io.phrasemark.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** How a workload's text is cut into field values. */
public enum Fields {
  /** Whole speeches, or whole Chinese texts. */
  WHOLE,
  /** The same text, five words at a time; Chinese, eight characters at a time. */
  FIVE_WORDS;

  List<String> of(Workload workload) {
    if (this == WHOLE) {
      return workload.documents();
    }
    List<String> fields = new ArrayList<>();
    for (String document : workload.documents()) {
      for (int from = 0; from < document.length(); ) {
        int to = workload == Workload.JIEBA ? eightOn(document, from) : fiveOn(document, from);
        fields.add(document.substring(from, to));
        from = to;
      }
    }
    return fields;
  }

  private static int eightOn(String text, int from) {
    int to = Math.min(from + 8, text.length());
    return Character.isHighSurrogate(text.charAt(to - 1)) ? to + 1 : to;
  }

  private static int fiveOn(String text, int from) {
    int to = from;
    for (int word = 0; word < 5; word++) {
      to = text.indexOf(' ', to) + 1;
      if (to == 0) {
        return text.length();
      }
    }
    return to;
  }
}
