package io.phrasemark.highlight;

import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.passage.TagWriter;
import io.phrasemark.internal.passage.TagWriter.Element;
import io.phrasemark.internal.passage.TagWriter.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Markup by pairs of tags. */
final class TagMarkup extends Markup {
  private static final int BYTES_PER_ELEMENT = 160;

  /** Gives the tags of a hit, whose id is its index among the field's hits. */
  interface TagSource {
    Tags tags(Hit hit, int id, FieldHits field);
  }

  private final TagSource tagSource;
  private final Function<Hit, String> suffix;
  private final TagWriter.TextWriter textWriter;
  private final boolean merged;

  TagMarkup(
      TagSource tagSource,
      Function<Hit, String> suffix,
      TagWriter.TextWriter textWriter,
      boolean merged) {
    this.tagSource = tagSource;
    this.suffix = suffix;
    this.textWriter = textWriter;
    this.merged = merged;
  }

  static Tags markElement(Hit hit, int id, FieldHits field) {
    StringBuilder pre = new StringBuilder("<mark");
    attribute(pre, "hit", Integer.toString(id));
    Entries dictionary = field.areMarks() ? field.dictionary(hit) : null;
    if (dictionary != null || !field.areMarks()) {
      attribute(pre, "label", hit.label());
      attribute(pre, "type", hit.type());
    }
    attribute(pre, "name", dictionary == null ? null : dictionary.entities().name(hit.label()));
    attribute(pre, field.areMarks() ? "clause" : "name", hit.name());
    return new Tags(pre.append('>').toString(), "</mark>");
  }

  private static void attribute(StringBuilder element, String name, @Nullable String value) {
    if (value != null) {
      element.append(" data-").append(name).append("=\"").append(escapeHtml(value)).append('"');
    }
  }

  @Override
  void write(Passage passage, StringBuilder out) {
    List<Element> elements = elements(passage);
    TagWriter.write(
        passage.value(),
        passage.start(),
        passage.end(),
        elements,
        textWriter,
        out,
        passage.budget());
  }

  private List<Element> elements(Passage passage) {
    List<Element> elements = new ArrayList<>();
    for (int i = 0; i < passage.hits().size(); i++) {
      Hit hit = passage.hits().get(i);
      Element last = elements.isEmpty() ? null : elements.get(elements.size() - 1);
      if (merged && last != null && hit.start() < last.end()) {
        int end = Math.max(last.end(), hit.end());
        elements.set(
            elements.size() - 1, new Element(last.start(), end, last.tags(), last.suffix()));
      } else if (hit.start() < hit.end()) {
        Element element =
            new Element(
                hit.start(),
                hit.end(),
                tagSource.tags(hit, passage.idOf(i), passage.field()),
                suffix.apply(hit));
        if (!element.equals(last)) {
          passage
              .budget()
              .reserve(BYTES_PER_ELEMENT + (long) Character.BYTES * element.tags().pre().length());
          elements.add(element);
        }
      }
    }
    return elements;
  }
}
