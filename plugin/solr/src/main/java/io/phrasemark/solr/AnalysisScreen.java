package io.phrasemark.solr;

import io.phrasemark.internal.token.TextTap;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.CharFilter;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.solr.handler.AnalysisRequestHandlerBase;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestInfo;
import org.jspecify.annotations.Nullable;

/**
 * Shows the text to our token filters on Solr's analysis screen. That runs a chain one stage at a
 * time, from a list of tokens, when the text has long been read. So in such a request the text is
 * recorded as it passes {@code phrasemarkText}, and played again beneath each of our filters.
 */
final class AnalysisScreen {
  /** What a reader held, and the reader, which still knows the offsets before its char filters. */
  private record Recording(String text, Reader source) {
    Reader play() {
      return new CharFilter(new StringReader(text)) {
        @Override
        public int read(char[] target, int offset, int length) throws IOException {
          return input.read(target, offset, length);
        }

        @Override
        protected int correct(int offset) {
          return source instanceof CharFilter filter ? filter.correctOffset(offset) : offset;
        }
      };
    }
  }

  private AnalysisScreen() {}

  /** Returns a reader of the same text, which is kept if the request is for the analysis screen. */
  static Reader record(Reader input) {
    SolrQueryRequest request = currentRequest();
    if (request == null || !isForAnalysis(request)) {
      return input;
    }
    StringWriter text = new StringWriter();
    try {
      input.transferTo(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Recording recording = new Recording(text.toString(), input);
    request.getContext().put(Recording.class, recording);
    return recording.play();
  }

  /** Puts our token filter on a stream, with what it needs if that is the screen's list. */
  static TokenStream filter(TokenStream input, UnaryOperator<TokenStream> ours) {
    return input.getClass().getEnclosingClass() == AnalysisRequestHandlerBase.class
        ? PhrasemarkScreenFilter.around(withText(input), ours)
        : ours.apply(input);
  }

  private static TokenStream withText(TokenStream input) {
    SolrQueryRequest request = currentRequest();
    if (request == null
        || !(request.getContext().get(Recording.class) instanceof Recording recording)) {
      return input;
    }
    return new TokenFilter(input) {
      /** The filter above is watching for the text now. */
      @Override
      public void reset() throws IOException {
        super.reset();
        TextTap.replay(recording.play());
      }

      @Override
      public boolean incrementToken() throws IOException {
        return input.incrementToken();
      }
    };
  }

  private static @Nullable SolrQueryRequest currentRequest() {
    SolrRequestInfo info = SolrRequestInfo.getRequestInfo();
    return info == null ? null : info.getReq();
  }

  private static boolean isForAnalysis(SolrQueryRequest request) {
    return request.getCore() != null
        && request.getContext().get("path") instanceof String path
        && request.getCore().getRequestHandler(path) instanceof AnalysisRequestHandlerBase;
  }
}
