package io.phrasemark.solr.dictionaries;

import io.phrasemark.server.stored.SizeLimit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.SolrParams;
import org.jspecify.annotations.Nullable;

/** Takes what a change says out of a request's URL and the JSON that Solr has parsed. */
final class ChangeInput {
  private static final String VERSION = "version";

  /** Lines may hold comments, and columns that are not stored, but not without bound. */
  private static final int GIVEN_PER_STORED = 2;

  private ChangeInput() {}

  /** Returns the body's members, with the URL's version among them. */
  static Map<String, Object> body(@Nullable Object json, SolrParams url) {
    if (!(json instanceof Map<?, ?> members)) {
      throw new IllegalArgumentException("the body must be an object, such as {\"entries\": []}");
    }
    Map<String, Object> body = new HashMap<>();
    members.forEach((name, value) -> body.put(name.toString(), value));
    body.values().forEach(ChangeInput::requireModest);
    String version = version(url);
    if (version != null && body.put(VERSION, version) != null) {
      throw new IllegalArgumentException("give version either in the URL or in the body");
    }
    return body;
  }

  /**
   * Returns the dictionary's version that a URL expects, if any. SolrJ 9 puts the version of its
   * response format in every URL, under the same name: 2 for javabin, and 2.2 for the others.
   */
  static @Nullable String version(SolrParams url) {
    String version = url.get(VERSION);
    String ofFormat = CommonParams.JAVABIN.equals(url.get(CommonParams.WT)) ? "2" : "2.2";
    return ofFormat.equals(version) ? null : version;
  }

  /** Refuses at once what cannot end within the limits, before it waits for its turn. */
  private static void requireModest(@Nullable Object member) {
    List<?> items =
        member instanceof List<?> list ? list : member == null ? List.of() : List.of(member);
    if (items.size() / GIVEN_PER_STORED > SizeLimit.MAX_ENTRIES) {
      throw SizeLimit.tooManyEntries();
    }
    long characters =
        items.stream().mapToLong(item -> item instanceof String text ? text.length() : 0).sum();
    SizeLimit limit = Changes.limit();
    if (characters / GIVEN_PER_STORED > limit.maxBytes()) {
      throw limit.exceeded();
    }
  }
}
