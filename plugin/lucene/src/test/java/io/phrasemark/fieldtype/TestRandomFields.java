package io.phrasemark.fieldtype;

import static io.phrasemark.fieldtype.FieldIndex.FIELD;
import static io.phrasemark.fieldtype.FieldIndex.scores;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.phrasemark.highlight.Hit;
import io.phrasemark.highlight.PhrasemarkHighlighter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.QueryBuilder;
import org.jspecify.annotations.Nullable;
import org.junit.Test;

/** Compares the field with a plain one, and its phrases with a search that tries every path. */
public class TestRandomFields {
  private static final List<String> WORDS =
      List.of("cat", "cats", "dog", "elk", "fox", "the", "of");
  private static final Set<String> STOP_WORDS = Set.of("the", "of");
  private static final int ROUNDS = 12;

  private record Name(int start, int end, String label) {}

  private final Map<List<String>, Set<String>> dictionary = new LinkedHashMap<>();
  private final Random random = new Random(28);
  private boolean stems;
  private int foundByOtherNames;
  private int withoutNames;

  @Test
  public void standardWords() throws IOException {
    check();
  }

  @Test
  public void stemsAndStopWords() throws IOException {
    stems = true;
    check();
  }

  private void check() throws IOException {
    for (int round = 0; round < ROUNDS; round++) {
      String table = randomTable();
      List<List<String>> documents = new ArrayList<>();
      for (int doc = 0; doc < 60; doc++) {
        documents.add(
            Stream.generate(() -> String.join(" ", words(9)))
                .limit(1 + random.nextInt(3))
                .toList());
      }
      try (Analyzer base = stems ? FieldIndex.english() : null;
          FieldIndex index = new FieldIndex(FieldIndex.analysis(table, base), documents)) {
        for (int query = 0; query < 40; query++) {
          List<String> words = words(5);
          compareWithPlain(index, words, table);
          compareWithReference(
              index, words, random.nextInt(4) == 0 ? 1 + random.nextInt(2) : 0, documents, table);
        }
      }
    }
    assertTrue(
        foundByOtherNames + " and " + withoutNames, foundByOtherNames > 250 && withoutNames > 50);
  }

  private String randomTable() {
    dictionary.clear();
    StringBuilder table = new StringBuilder("phrase,label\n");
    while (dictionary.size() < 7) {
      List<String> phrase = words(3);
      String label = "L" + random.nextInt(3);
      if (!STOP_WORDS.containsAll(phrase)
          && dictionary.computeIfAbsent(phrase, first -> new HashSet<>()).add(label)) {
        table.append(String.join(" ", phrase)).append(',').append(label).append('\n');
      }
    }
    return table.toString();
  }

  private List<String> words(int most) {
    return Stream.generate(() -> WORDS.get(random.nextInt(WORDS.size())))
        .limit(1 + random.nextInt(most))
        .toList();
  }

  private void compareWithPlain(FieldIndex index, List<String> words, String table)
      throws IOException {
    String text = String.join(" ", words);
    List<Function<QueryBuilder, @Nullable Query>> kinds =
        List.of(
            builder -> builder.createBooleanQuery(FIELD, text),
            builder -> builder.createBooleanQuery(FIELD, text, Occur.MUST),
            builder -> builder.createMinShouldMatchQuery(FIELD, text, 0.7f),
            builder -> builder.createPhraseQuery(FIELD, text),
            builder -> builder.createPhraseQuery(FIELD, text, 2));
    for (Function<QueryBuilder, @Nullable Query> kind : kinds) {
      Query query = kind.apply(index.queries);
      Map<Integer, Float> plain = scores(index.plain, kind.apply(index.plainQueries));
      Map<Integer, Float> tagged = scores(index.tagged, query);
      if (names(words).isEmpty()) {
        assertEquals(table + query, plain, tagged);
      } else {
        assertTrue(table + query, tagged.keySet().containsAll(plain.keySet()));
      }
    }
    withoutNames += names(words).isEmpty() ? 1 : 0;
  }

  private void compareWithReference(
      FieldIndex index, List<String> words, int slop, List<List<String>> documents, String table)
      throws IOException {
    String text = String.join(" ", words);
    Set<Integer> expected =
        new TreeSet<>(
            scores(index.plain, index.plainQueries.createPhraseQuery(FIELD, text, slop)).keySet());
    for (int doc = 0; doc < documents.size(); doc++) {
      if (documents.get(doc).stream()
              .anyMatch(value -> matches(words, List.of(value.split(" ")), slop))
          && expected.add(doc)) {
        foundByOtherNames++;
      }
    }
    Query query = index.queries.createPhraseQuery(FIELD, text, slop);
    assertEquals(table + text + "\n" + query, expected, scores(index.tagged, query).keySet());
    if (query == null) {
      return;
    }
    assertEquals(expected.size(), index.tagged.count(query));
    PhrasemarkHighlighter highlighter = PhrasemarkHighlighter.of(query, index.analyzer);
    for (int doc = 0; doc < documents.size(); doc += 7) {
      List<Hit> hits = highlighter.hits(FIELD, documents.get(doc)).hits();
      assertEquals(table + text + documents.get(doc), expected.contains(doc), !hits.isEmpty());
      assertEquals(
          hits.size(),
          hits.stream()
              .map(hit -> List.of(hit.valueIndex(), hit.start(), hit.end()))
              .distinct()
              .count());
    }
  }

  private List<Name> names(List<String> words) {
    List<Name> names = new ArrayList<>();
    for (int start = 0; start < words.size(); start++) {
      for (int end = start + 1; end <= words.size(); end++) {
        for (String label : dictionary.getOrDefault(words.subList(start, end), Set.of())) {
          names.add(new Name(start, end, label));
        }
      }
    }
    return names;
  }

  /** Returns the words, as names of their stems, and the names. */
  private List<Name> withWords(List<String> words, List<Name> names) {
    List<Name> all = new ArrayList<>(names);
    for (int i = 0; i < words.size(); i++) {
      if (!isHole(words.get(i))) {
        all.add(new Name(i, i + 1, stems && words.get(i).equals("cats") ? "cat" : words.get(i)));
      }
    }
    return all;
  }

  private boolean isHole(String word) {
    return stems && STOP_WORDS.contains(word);
  }

  private boolean matches(List<String> query, List<String> value, int slop) {
    List<Name> names = names(query);
    List<Name> outermost =
        names.stream()
            .filter(
                name ->
                    names.stream()
                        .noneMatch(
                            other ->
                                other.start <= name.start
                                    && other.end >= name.end
                                    && other.end - other.start > name.end - name.start))
            .toList();
    List<Name> asked = withWords(query, outermost);
    List<Name> offered = withWords(value, names(value));
    int first = (int) query.stream().takeWhile(this::isHole).count();
    for (Name step : asked) {
      for (Name place : offered) {
        if (step.start <= first
            && step.label.equals(place.label)
            && goesOn(query, asked, offered, step.end, place.end, slop)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean goesOn(
      List<String> query,
      List<Name> asked,
      List<Name> offered,
      int inQuery,
      int inValue,
      int slop) {
    if (query.subList(inQuery, query.size()).stream().allMatch(this::isHole)) {
      return true;
    }
    for (Name step : asked) {
      for (Name place : offered) {
        int gap = place.start - inValue;
        if (step.start == inQuery
            && step.label.equals(place.label)
            && gap >= 0
            && gap <= slop
            && goesOn(query, asked, offered, step.end, place.end, slop - gap)) {
          return true;
        }
      }
    }
    return isHole(query.get(inQuery))
        && goesOn(query, asked, offered, inQuery + 1, inValue + 1, slop);
  }
}
