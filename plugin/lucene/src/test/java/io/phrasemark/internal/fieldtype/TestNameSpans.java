package io.phrasemark.internal.fieldtype;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.phrasemark.internal.fieldtype.NamePhraseQuery.Step;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.lucene.index.Term;
import org.apache.lucene.queries.spans.SpanCollector;
import org.apache.lucene.queries.spans.Spans;
import org.apache.lucene.util.BytesRef;
import org.junit.Test;

public class TestNameSpans {
  private record Match(int start, int end, int slop) {}

  private static final Comparator<Match> BY_START =
      Comparator.comparingInt(Match::start).thenComparingInt(Match::end);

  @Test
  public void aDocumentIsReadOnlyAsFarAsItsMatchesAreAskedFor() throws IOException {
    BytesRef word = new BytesRef("paris");
    Positions positions = new Positions(word, IntStream.range(0, 100_000).toArray());
    List<Step> steps = List.of(new Step(0, 1, word, false), new Step(1, 2, word, false));
    Spans spans =
        Objects.requireNonNull(NameSpans.of(steps, List.of(0, 1), 0, Map.of(word, positions)));
    assertEquals(0, spans.nextDoc());
    for (int start = 0; start < 99_999; start++) {
      assertEquals(start, spans.nextStartPosition());
      assertTrue(positions.index < start + 100);
    }
    assertEquals(Spans.NO_MORE_POSITIONS, spans.nextStartPosition());
  }

  @Test
  public void longDocumentsHaveTheMatchesThatTryingEveryPathFinds() throws IOException {
    Random random = new Random(7);
    int total = 0;
    for (int round = 0; round < 300; round++) {
      Map<BytesRef, Integer> lengths = new HashMap<>();
      Map<BytesRef, int[]> places = new HashMap<>();
      List<BytesRef> terms = new ArrayList<>();
      for (int i = 0; i < 4; i++) {
        int length = i < 2 ? 1 : 1 + random.nextInt(4);
        BytesRef term =
            new BytesRef(
                i < 2
                    ? "w" + i
                    : TagTerms.ofLabel("t" + i) + TagTerms.suffix(new Extent(0, length)));
        terms.add(term);
        lengths.put(term, length);
        places.put(term, IntStream.range(0, 300).filter(at -> random.nextInt(3) == 0).toArray());
      }
      int size = 1 + random.nextInt(5);
      List<Integer> words = new ArrayList<>();
      List<Step> steps = new ArrayList<>();
      for (int at = 0; at < size; at++) {
        if (at == 0 || at == size - 1 || random.nextInt(4) > 0) {
          words.add(at);
          steps.add(new Step(at, at + 1, terms.get(random.nextInt(2)), false));
        }
        if (random.nextBoolean()) {
          int to = at + 1 + random.nextInt(size - at);
          steps.add(new Step(at, to, terms.get(2 + random.nextInt(2)), false));
        }
      }
      int slop = random.nextInt(4);
      Map<Integer, Integer> leastSlop = new HashMap<>();
      List<List<Match>> paths = new ArrayList<>();
      IntStream.rangeClosed(0, size).forEach(at -> paths.add(new ArrayList<>()));
      IntStream.range(0, 300).forEach(at -> paths.get(0).add(new Match(at, at, 0)));
      for (int at = 0; at < size; at++) {
        for (Match path : paths.get(at)) {
          if (!words.contains(at)) {
            paths.get(at + 1).add(new Match(path.start, path.end + 1, path.slop));
          }
          for (Step step : steps) {
            for (int place : Objects.requireNonNull(places.get(step.term()))) {
              int used = path.slop + place - path.end;
              if (step.from() == at && place >= path.end && used <= (at == 0 ? 0 : slop)) {
                int end = place + Objects.requireNonNull(lengths.get(step.term()));
                paths.get(step.to()).add(new Match(path.start, end, used));
              }
            }
          }
        }
      }
      paths.get(size).forEach(path -> leastSlop.merge(path.end, path.slop, Math::min));

      Map<BytesRef, Spans> postings = new HashMap<>();
      places.forEach((term, all) -> postings.put(term, new Positions(term, all)));
      Spans spans = Objects.requireNonNull(NameSpans.of(steps, words, slop, postings));
      List<Match> found = new ArrayList<>();
      Map<Integer, Integer> slops = new HashMap<>();
      if (spans.nextDoc() == 0) {
        while (spans.nextStartPosition() != Spans.NO_MORE_POSITIONS) {
          found.add(new Match(spans.startPosition(), spans.endPosition(), spans.width()));
          slops.put(spans.endPosition(), spans.width());
        }
      }
      assertEquals(leastSlop, slops);
      assertEquals(leastSlop.size(), found.size());
      assertEquals(found.stream().sorted(BY_START).toList(), found);
      assertTrue(paths.get(size).containsAll(found));
      total += found.size();
    }
    assertTrue(total > 10_000);
  }

  /** A term's positions in the only document. */
  private static final class Positions extends Spans {
    private final Term term;
    private final int[] all;
    private int doc = -1;
    int index = -1;

    Positions(BytesRef term, int[] all) {
      this.term = new Term("body", term);
      this.all = all;
    }

    @Override
    public int nextStartPosition() {
      index++;
      return startPosition();
    }

    @Override
    public int startPosition() {
      return index < all.length ? all[index] : NO_MORE_POSITIONS;
    }

    @Override
    public int endPosition() {
      return startPosition() + 1;
    }

    @Override
    public int width() {
      return 0;
    }

    @Override
    public void collect(SpanCollector collector) throws IOException {
      new Occurrence(term, startPosition(), Extent.ONE_WORD, -1, -1).collect(collector);
    }

    @Override
    public float positionsCost() {
      return all.length;
    }

    @Override
    public int docID() {
      return doc;
    }

    @Override
    public int nextDoc() {
      return advance(doc + 1);
    }

    @Override
    public int advance(int target) {
      doc = target == 0 ? 0 : NO_MORE_DOCS;
      return doc;
    }

    @Override
    public long cost() {
      return 1;
    }
  }
}
