package io.phrasemark.highlight;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Markup by pairs of tags, which always nest properly. */
final class TagMarkup extends Markup {
  /** What stands before and after each piece of a hit. */
  record Tags(String pre, String post) {
    Tags {
      Objects.requireNonNull(pre, "pre");
      Objects.requireNonNull(post, "post");
    }
  }

  /** Gives the tags of a hit, whose id is its index among the field's hits. */
  interface TagSource {
    Tags tags(Hit hit, int id);
  }

  /** Appends a stretch of text. */
  interface TextWriter {
    void write(String text, int from, int to, StringBuilder out);
  }

  private record Element(int start, int end, Tags tags, String suffix) {}

  private static final Comparator<Element> LONGEST_FIRST =
      Comparator.comparingInt(Element::end).reversed();

  private final TagSource tagSource;
  private final Function<Hit, String> suffix;
  private final TextWriter textWriter;
  private final boolean merged;

  TagMarkup(
      TagSource tagSource, Function<Hit, String> suffix, TextWriter textWriter, boolean merged) {
    this.tagSource = tagSource;
    this.suffix = suffix;
    this.textWriter = textWriter;
    this.merged = merged;
  }

  static Tags markElement(Hit hit, int id) {
    String name = hit.name();
    return new Tags(
        "<mark data-hit=\""
            + id
            + "\" data-label=\""
            + escapeHtml(hit.label())
            + "\" data-type=\""
            + escapeHtml(hit.type())
            + (name == null ? "" : "\" data-name=\"" + escapeHtml(name))
            + "\">",
        "</mark>");
  }

  @Override
  void write(Passage passage, StringBuilder out) {
    String text = passage.value();
    List<Element> elements = elements(passage);
    List<Element> open = new ArrayList<>();
    int next = 0;
    int offset = passage.start();
    while (next < elements.size() || !open.isEmpty()) {
      // The next offset at which something happens, and the outermost element that ends there.
      int edge = next < elements.size() ? elements.get(next).start : Integer.MAX_VALUE;
      int staying = open.size();
      for (int i = open.size() - 1; i >= 0; i--) {
        if (open.get(i).end <= edge) {
          edge = open.get(i).end;
          staying = i;
        }
      }
      textWriter.write(text, offset, edge, out);
      offset = edge;
      for (int i = open.size() - 1; i >= staying; i--) {
        if (open.get(i).end == edge) {
          out.append(open.get(i).suffix);
        }
      }

      // Elements inside one that ends must close with it, and those that go on open again.
      for (int i = open.size() - 1; i >= staying; i--) {
        out.append(open.get(i).tags.post);
        if (open.get(i).end == edge) {
          open.remove(i);
        }
      }
      for (; next < elements.size() && elements.get(next).start == edge; next++) {
        open.add(elements.get(next));
      }
      if (open.size() - staying > 1) {
        open.subList(staying, open.size()).sort(LONGEST_FIRST);
      }
      for (int i = staying; i < open.size(); i++) {
        out.append(open.get(i).tags.pre);
      }
    }
    textWriter.write(text, offset, passage.end(), out);
  }

  private List<Element> elements(Passage passage) {
    List<Element> elements = new ArrayList<>(passage.hits().size());
    int id = passage.firstHit();
    for (Hit hit : passage.hits()) {
      Element last = elements.isEmpty() ? null : elements.get(elements.size() - 1);
      if (merged && last != null && hit.start() < last.end) {
        int end = Math.max(last.end, hit.end());
        elements.set(elements.size() - 1, new Element(last.start, end, last.tags, last.suffix));
      } else if (hit.start() < hit.end()) {
        elements.add(
            new Element(hit.start(), hit.end(), tagSource.tags(hit, id), suffix.apply(hit)));
      }
      id++;
    }
    return elements;
  }
}
