package io.phrasemark.server.retag;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.RegexpQuery;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.util.BytesRef;

/** One copy of an index, which runs a query's JSON as the servers would. */
final class Copy implements AutoCloseable {
  private final List<String> texts;
  private final IndexWriter writer =
      new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig());

  /** Each document's terms and position increments, as they were last indexed. */
  private final String[] terms;

  Copy(List<String> texts, Analyzer analyzer) throws IOException {
    this.texts = texts;
    this.terms = new String[texts.size()];
    for (int id = 0; id < texts.size(); id++) {
      index(id, analyzer);
    }
  }

  /** Indexes a document, and returns whether its terms are other than they were. */
  boolean index(int id, Analyzer analyzer) throws IOException {
    String earlier = terms[id];
    terms[id] = termsOf(texts.get(id), analyzer);
    Document document = new Document();
    document.add(new StringField("id", "" + id, Field.Store.YES));
    document.add(
        new TextField(TaggedField.NAME, analyzer.tokenStream(TaggedField.NAME, texts.get(id))));
    writer.updateDocument(new Term("id", "" + id), document);
    return !terms[id].equals(earlier);
  }

  String terms(int id) {
    return terms[id];
  }

  static String termsOf(String text, Analyzer analyzer) throws IOException {
    StringBuilder terms = new StringBuilder();
    try (TokenStream stream = analyzer.tokenStream(TaggedField.NAME, text)) {
      CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
      PositionIncrementAttribute increment = stream.addAttribute(PositionIncrementAttribute.class);
      stream.reset();
      while (stream.incrementToken()) {
        terms.append(' ').append(increment.getPositionIncrement()).append(term);
      }
      stream.end();
    }
    return terms.toString();
  }

  BitSet find(RetagQuery query) throws IOException {
    BitSet ids = new BitSet();
    try (DirectoryReader reader = DirectoryReader.open(writer)) {
      IndexSearcher searcher = new IndexSearcher(reader);
      for (ScoreDoc hit : searcher.search(parse(query.json()), texts.size()).scoreDocs) {
        ids.set(Integer.parseInt(searcher.storedFields().document(hit.doc).get("id")));
      }
    }
    return ids;
  }

  private static Query parse(Map<?, ?> json) {
    Map.Entry<?, ?> only = json.entrySet().iterator().next();
    Map<?, ?> body = (Map<?, ?>) only.getValue();
    return switch ((String) only.getKey()) {
      case "match_all" -> new MatchAllDocsQuery();
      case "match_none" -> new MatchNoDocsQuery();
      case "terms" -> {
        List<BytesRef> terms = new ArrayList<>();
        ((List<?>) body.get(TaggedField.NAME)).forEach(it -> terms.add(new BytesRef((String) it)));
        yield new TermInSetQuery(TaggedField.NAME, terms);
      }
      case "regexp" -> {
        String regex = (String) ((Map<?, ?>) body.get(TaggedField.NAME)).get("value");
        yield new RegexpQuery(new Term(TaggedField.NAME, regex));
      }
      case "bool" -> {
        BooleanQuery.Builder bool = new BooleanQuery.Builder();
        Occur occur = body.containsKey("should") ? Occur.SHOULD : Occur.FILTER;
        for (Object clause : (List<?>) body.values().iterator().next()) {
          bool.add(parse((Map<?, ?>) clause), occur);
        }
        yield bool.build();
      }
      default -> throw new AssertionError(json);
    };
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }
}
