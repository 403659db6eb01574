package io.phrasemark.solr.dictionaries;

import io.phrasemark.InternalApi;
import io.phrasemark.internal.field.Budget;
import io.phrasemark.server.RequestBudget;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.solr.common.util.ContentStream;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.search.QueryLimits;

/** The limits of a request that has a text tagged, which are those of highlighting. */
@InternalApi
public final class TaggingMemory {
  /**
   * A growing builder holds up to two bytes a character, twice over, and then there is the string.
   */
  private static final int BYTES_PER_CHAR = 6;

  private TaggingMemory() {}

  /** Opens a budget that lasts until the answer to this thread's request is written. */
  public static RequestBudget open() {
    QueryLimits limits = QueryLimits.getCurrentLimits();
    RequestBudget budget =
        new RequestBudget(
            new HitMemory(/* mayBeBusy= */ true),
            () -> limits.maybeExitWithPartialResults("phrasemark tagging"),
            new AtomicLong(),
            1);
    CloseHooks.add(SolrRequestInfo.getRequestInfo(), budget::close);
    return budget;
  }

  /** Reads a request's one body, and counts it as it comes. */
  @SuppressWarnings("deprecation") // A handler has no other way to a request's body.
  public static String body(SolrQueryRequest request, Budget budget) throws IOException {
    List<ContentStream> bodies = new ArrayList<>();
    if (request.getContentStreams() != null) {
      request.getContentStreams().forEach(bodies::add);
    }
    if (bodies.size() != 1) {
      throw new IllegalArgumentException(
          "phrasemark: post the text as the one body, with a Content-Type such as text/plain or application/json");
    }
    StringBuilder text = new StringBuilder();
    char[] chunk = new char[8192];
    try (Reader body = bodies.get(0).getReader()) {
      for (int count = body.read(chunk); count >= 0; count = body.read(chunk)) {
        budget.reserve((long) BYTES_PER_CHAR * count);
        text.append(chunk, 0, count);
      }
    }
    return text.toString();
  }
}
