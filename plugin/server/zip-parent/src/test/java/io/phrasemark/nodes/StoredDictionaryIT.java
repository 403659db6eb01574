package io.phrasemark.nodes;

import static io.phrasemark.nodes.Http.at;
import static io.phrasemark.nodes.Http.json;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeFalse;
import static org.junit.Assume.assumeTrue;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.net.http.HttpResponse;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.After;
import org.junit.Test;

/** Stored dictionaries on one node. */
public class StoredDictionaryIT extends NodeTestCase {
  private static final String PLACES = "/_phrasemark/dictionaries/places";
  private static final String STORED = "stored_dictionary: 'places'";
  private static final String PIPELINE = "/_ingest/pipeline/stored";
  private static final String PROCESSOR =
      "{processors: [{phrasemark: {tag: 't', field: 'body', labels_field: 'labels', "
          + STORED
          + "}}]}";

  @After
  public void deleteDictionaries() {
    deleteIndices();
    http.send("DELETE", PIPELINE, "");
    http.send("DELETE", "/_index_template/stored", "");
    for (JsonElement dictionary :
        list(http.ok("GET", "/_phrasemark/dictionaries", ""), "dictionaries")) {
      http.ok("DELETE", "/_phrasemark/dictionaries/" + at(dictionary, "name").getAsString(), "");
    }
  }

  private static List<String> analyzed(String text) {
    return tokens("/test/_analyze", "{analyzer: 'main', text: '" + text + "'}");
  }

  private static void assertStatus(int status, String method, String path, String body) {
    HttpResponse<String> response = http.send(method, path, body);
    assertEquals(response.body(), status, response.statusCode());
  }

  @Test
  public void aChangeSaysWhatItDid() {
    assertEquals(
        json(
            "{acknowledged: true, name: 'places', version: 1, count: 3, added: 3, removed: 0, changed_phrases: ['Big Apple', 'Gotham', 'Paris'], changed_phrases_truncated: false}"),
        http.ok("PUT", PLACES, "{entries: ['Big Apple, Gotham => NYC', 'Paris => FR']}"));
    assertEquals(
        json(
            "{acknowledged: true, name: 'places', version: 2, count: 3, added: 2, removed: 2, changed_phrases: ['Paris', 'Rome', 'Gotham'], changed_phrases_truncated: false, not_found: ['Oslo']}"),
        http.ok(
            "POST",
            PLACES,
            "{add: ['Paris\\tPAR\\tCITY', 'Rome', 'Big Apple\\tNYC'], remove: ['Gotham', 'Paris', 'Oslo']}"));
    assertEquals(
        json("['Big Apple\\tNYC', 'Paris\\tPAR\\tCITY', 'Rome']"),
        at(http.ok("GET", PLACES, ""), "entries"));
    assertEquals(
        2,
        at(http.ok("GET", "/_phrasemark/dictionaries", ""), "dictionaries/0/version").getAsInt());
    assertStatus(409, "POST", PLACES + "?version=1", "{add: ['Oslo']}");
    assertStatus(409, "PUT", PLACES, "{version: 0, entries: ['Oslo']}");
    assertStatus(409, "DELETE", PLACES + "?version=1", "");
    http.ok("POST", PLACES, "{version: 2, add: ['Oslo']}");
    http.ok("DELETE", PLACES, "");
    assertStatus(404, "GET", PLACES, "");
    assertStatus(404, "POST", PLACES, "{add: ['Oslo']}");
    assertStatus(404, "DELETE", PLACES, "");
  }

  @Test
  public void filtersProcessorAndHighlighterFollowAChange() {
    http.ok("PUT", PLACES, "{entries: ['Big Apple\\tNYC']}");
    http.ok("PUT", PIPELINE, PROCESSOR);
    create(
        """
        {settings: {number_of_replicas: 0, analysis: {
           char_filter: {swap: {type: 'phrasemark', %1$s}},
           filter: {tags: {type: 'phrasemark', %1$s}, words: {type: 'phrasemark', match: 'words', prefix: '_', %1$s}},
           analyzer: {main: {tokenizer: 'standard', filter: ['lowercase', 'tags']},
                      swapping: {char_filter: ['swap'], tokenizer: 'standard'},
                      exact: {char_filter: ['phrasemark_text'], tokenizer: 'standard', filter: ['words']}}}},
         mappings: {properties: {body: {type: 'text', analyzer: 'main', fields: {
           swapped: {type: 'text', analyzer: 'swapping'}, exact: {type: 'text', analyzer: 'exact'}}}, labels: {type: 'keyword'}}}}"""
            .formatted(STORED));
    http.ok("PUT", "/test/_doc/1?pipeline=stored", "{body: 'Gotham'}");
    http.ok("POST", PLACES, "{add: ['Gotham\\tNYC']}");
    http.ok("PUT", "/test/_doc/2?pipeline=stored&refresh", "{body: 'Gotham'}");
    for (String term :
        List.of("body: 'NYC'", "'body.swapped': 'NYC'", "'body.exact': '_NYC'", "labels: 'NYC'")) {
      assertEquals(term, List.of("2"), matches("{term: {" + term + "}}"));
    }
    assertEquals(List.of("1", "2"), matches("{match: {body: 'big apple gotham'}}"));
    JsonObject found =
        http.ok(
            "POST",
            "/test/_search",
            "{highlight: {type: 'phrasemark', fields: {body: {options: {dictionary: 'tags'}}}}}");
    assertEquals("<em>Gotham</em>", at(found, "hits/hits/0/highlight/body/0").getAsString());
    http.refused("DELETE", PLACES, "", "in use", "index [test]", "pipeline [stored]");
  }

  @Test
  public void entitiesReachFieldsAndHitsAndFollowAnEditorsChanges() {
    http.ok(
        "PUT",
        PLACES,
        """
        {entries: ['id,name,region,people,country', 'par,Paris,idf,2100000,FR', 'ptx,Paris,tx,25000,US', 'idf,Francilie,fr,,FR'],
         phrase_column: 'name', label_column: 'id', parent_column: 'region', weight_column: 'people', attribute_columns: ['country']}""");
    http.ok(
        "PUT",
        PIPELINE,
        "{processors: [{phrasemark: {field: 'body', names_field: 'names', within_field: 'within', attribute_fields: ['country', 'zone=zones'], hits_field: 'hits', entities: true, "
            + STORED
            + "}}]}");
    create(tagging(STORED + ", prefix: '#', narrower: true, senses: 'all'"));
    http.ok("PUT", "/test/_doc/1?pipeline=stored", "{body: 'Paris Hilton'}");
    http.ok("PUT", "/test/_doc/2?pipeline=stored&refresh", "{body: 'Oslo'}");
    JsonElement hit =
        json(
            "{value: 0, start: 0, end: 5, text: 'Paris', label: 'par', type: 'PHRASE', name: 'Paris', broader: ['idf', 'fr'], attributes: {country: 'FR'}}");
    assertEquals(
        json(
            "{body: 'Paris Hilton', names: ['Paris'], within: ['par', 'idf', 'fr'], country: ['FR'], zones: [], hits: ["
                + hit
                + "]}"),
        at(http.ok("GET", "/test/_doc/1", ""), "_source"));
    JsonObject found =
        http.ok(
            "POST",
            "/test/_search",
            "{query: {term: {body: '#fr'}}, highlight: {type: 'phrasemark', fields: {body: {options: {output: 'hits', entities: true, "
                + STORED
                + "}}}}}");
    assertEquals(hit, at(json(at(found, "hits/hits/0/highlight/body/0").getAsString()), "hits/0"));

    http.ok(
        "POST",
        PLACES,
        "{entities: [{label: 'fr', name: '<France>', parents: ['eu'], attributes: {b: 1, a: 2}}]}");
    assertEquals(
        List.of("1"),
        matches(at(http.ok("GET", PLACES + "/retag?index=test", ""), "query").toString()));
    assertTrue(analyzed("Paris").contains("#eu:0-5"));
    http.refused("POST", PLACES, "{entities: [{label: 'eu', parents: ['par']}]}", "cycle");
    http.refused("POST", PLACES, "{entities: [{label: 'eu', parents: [['par']]}]}", "takes text");
    http.ok(
        "POST",
        PLACES,
        "{exclude: ['Paris Hilton'], remove_entries: [{phrase: 'Paris', label: 'ptx'}], remove_labels: ['tx']}");
    assertEquals(List.of("paris:0-5", "hilton:6-12"), analyzed("Paris Hilton"));
    JsonObject page = http.ok("GET", PLACES + "?prefix=par&size=5", "");
    assertEquals(json("['Paris\\tpar']"), page.get("entries"));
    assertEquals(json("['Paris Hilton']"), page.get("exclusions"));

    JsonObject shown = http.ok("GET", PLACES, "");
    JsonObject backup = json("{format: 'tsv', header: false}").getAsJsonObject();
    List<String> members = List.of("entries", "entities", "exclusions", "layout");
    members.forEach(member -> backup.add(member, at(shown, member)));
    http.ok("PUT", PLACES + "-copy", backup.toString());
    JsonObject copy = http.ok("GET", PLACES + "-copy", "");
    members.forEach(member -> assertEquals(shown.get(member), copy.get(member)));
  }

  @Test
  public void aFilterFollowsTheDictionaryOfACharFilterBeforeIt() {
    http.ok("PUT", PLACES, "{entries: ['colour\\tcolor']}");
    create(
        definition(
            """
            {char_filter: {spelling: {type: 'phrasemark', %s}},
             filter: {tags: {type: 'phrasemark', mode: 'extract', entries: ['grey whale\\tWHALE']}},
             analyzer: {main: {char_filter: ['spelling'], tokenizer: 'standard', filter: ['tags']}}}"""
                .formatted(STORED)));
    http.ok("POST", PLACES, "{add: ['grey\\tgray']}");
    assertEquals(List.of("WHALE:0-10", "WHALE:12-22"), analyzed("grey whale, gray whale"));
  }

  @Test
  public void aBadChangeChangesNothing() {
    http.refused(
        "PUT",
        "/test",
        tagging(STORED),
        "no stored dictionary [places]",
        "PUT _phrasemark/dictionaries/places");
    http.refused("PUT", PIPELINE, PROCESSOR, "no stored dictionary [places]");
    http.ok("PUT", PLACES, "{entries: ['salt\\tOLD']}");
    create(tagging(STORED + ", mode: 'extract'"));
    http.refused("PUT", PLACES, "{entries: ['salt\\tNEW', '\\tno phrase']}", "entries, line 2");
    http.refused(
        "POST",
        PLACES,
        "{remove: ['salt'], add: ['pepper', '# none', '§']}",
        "add, line 3",
        "index [test] filter [tags]",
        "no tokens");
    http.refused(
        "PUT",
        PLACES,
        "{entries: ['phrase\\tcase', 'WHO\\tsmart'], case_column: 'case'}",
        "phrasemark_text");
    http.refused("PUT", PLACES, "{entries: ['a'], colour: 1}", "unknown option colour");
    http.refused("PUT", PLACES, "{entries: [['a']]}", "takes text");
    http.refused("POST", PLACES, "{}", "give add");
    http.refused("PUT", "/_phrasemark/dictionaries/..%2Fplaces", "{entries: ['a']}", "bad name");
    http.refused("DELETE", "/_phrasemark/dictionaries/*", "", "bad name");
    assertEquals(1, at(http.ok("GET", PLACES, ""), "version").getAsInt());
    assertEquals(List.of("OLD:0-4"), analyzed("salt pepper"));
  }

  @Test
  public void aSecondObjectInTheBodyIsNotPassedOver() {
    http.ok("PUT", PLACES, "{entries: ['salt']}");
    String answer =
        http.sendVerbatim("POST", PLACES, "{\"add\": [\"a\"]}\n{\"add\": [\"b\"]}").body();
    assertTrue(answer, answer.contains("the body must be one object"));
    assertEquals(1, at(http.ok("GET", PLACES, ""), "version").getAsInt());
  }

  @Test
  public void closedIndicesAndTemplatesKeepADictionary() {
    http.ok("PUT", PLACES, "{entries: ['salt']}");
    create(tagging(STORED));
    http.ok("POST", "/test/_close?wait_for_active_shards=1", "");
    http.ok(
        "PUT",
        "/_index_template/stored",
        "{index_patterns: ['stored-*'], template: " + tagging(STORED) + "}");
    http.refused("DELETE", PLACES, "", "index [test]", "index template [stored]");
  }

  @Test
  public void concurrentChangesLoseNothing() {
    http.ok("PUT", PLACES, "{entries: []}");
    create(tagging(STORED + ", mode: 'extract'"));
    ExecutorService clients = Executors.newFixedThreadPool(8);
    IntStream.range(0, 16)
        .mapToObj(
            i ->
                CompletableFuture.runAsync(
                    () -> http.ok("POST", PLACES, "{add: ['w" + i + "']}"), clients))
        .toList()
        .forEach(CompletableFuture::join);
    clients.shutdown();
    assertEquals(17, at(http.ok("GET", PLACES, ""), "version").getAsInt());
    assertEquals(
        16,
        analyzed(IntStream.range(0, 16).mapToObj(i -> "w" + i).collect(Collectors.joining(" ")))
            .size());
  }

  @Test
  public void aDocumentIsAnalysedWithOneVersion() {
    http.ok("PUT", PLACES, "{entries: ['salt\\tV0']}");
    create(
        tagging(STORED + ", mode: 'extract'")
            .replace("type: 'text'", "type: 'text', fielddata: true"));
    CompletableFuture<Void> changes =
        CompletableFuture.runAsync(
            () ->
                IntStream.rangeClosed(1, 20)
                    .forEach(i -> http.ok("PUT", PLACES, "{entries: ['salt\\tV" + i + "']}")));
    String document = "{body: " + Collections.nCopies(20_000, "'salt'") + "}";
    while (!changes.isDone()) {
      http.ok("POST", "/test/_doc", document);
    }
    changes.join();
    http.ok("POST", "/test/_refresh", "");
    Set<JsonElement> versions = new HashSet<>();
    for (JsonElement hit :
        list(
            http.ok(
                "POST", "/test/_search", "{size: 1000, _source: false, docvalue_fields: ['body']}"),
            "hits/hits")) {
      assertEquals(hit.toString(), 1, list(hit, "fields/body").size());
      versions.add(at(hit, "fields/body/0"));
    }
    assertTrue("the changes came between documents", versions.size() > 1);
  }

  @Test
  public void twoHundredThousandEntriesAreStoredAndFarMoreRefused() {
    List<String> lines =
        IntStream.range(0, 200_000)
            .mapToObj(i -> "place number" + i + " of the county\tQ" + i + "\tPLACE")
            .toList();
    JsonObject stored = http.ok("PUT", PLACES, new Gson().toJson(Map.of("entries", lines)));
    assertEquals(1000, list(stored, "changed_phrases").size());
    assertTrue(at(stored, "warnings/0").getAsString().contains("slows every change"));
    assertTrue(at(stored, "changed_phrases_truncated").getAsBoolean());
    create(tagging(STORED + ", mode: 'extract'"));
    http.ok("POST", PLACES, "{add: ['Gotham\\tNYC'], remove: ['place number7 of the county']}");
    assertEquals(
        List.of("NYC:0-6", "Q8:35-62"),
        analyzed("Gotham place number7 of the county place number8 of the county"));
    assertEquals(
        json("{match_all: {}}"),
        at(http.ok("GET", PLACES + "/retag?index=test&since=0", ""), "query"));

    String tiny =
        new Gson()
            .toJson(
                Map.of(
                    "entries", IntStream.range(0, 600_000).mapToObj(Integer::toString).toList()));
    http.refused("PUT", PLACES, tiny, "500,000 entries", "in a file");
    http.ok(
        "PUT",
        "/_cluster/settings",
        "{persistent: {'phrasemark.stored_dictionaries.max_total_size': '1mb'}}");
    try {
      http.refused(
          "PUT",
          "/_phrasemark/dictionaries/other",
          "{entries: ['a']}",
          "max_total_size",
          "in files");
    } finally {
      http.ok(
          "PUT",
          "/_cluster/settings",
          "{persistent: {'phrasemark.stored_dictionaries.max_total_size': null}}");
    }
  }

  private static void set(String setting, String value) {
    http.ok("PUT", "/_cluster/settings", "{persistent: {'%s': %s}}".formatted(setting, value));
  }

  private static String upload(int entries) {
    return IntStream.range(0, entries)
        .mapToObj("the place with the number %1$07d in the county\\tQ%1$07d"::formatted)
        .collect(Collectors.joining("\",\"", "{\"entries\":[\"", "\"]}"));
  }

  @Test
  public void largeUploadsSideBySideAreRefusedAndLeaveNothingCounted() {
    ExecutorService clients = Executors.newFixedThreadPool(4);
    for (String body : List.of(upload(340_000), upload(500_000))) {
      IntStream.range(0, 4)
          .mapToObj(
              i ->
                  CompletableFuture.supplyAsync(
                      () -> http.sendVerbatim("PUT", PLACES, body), clients))
          .toList()
          .stream()
          .map(CompletableFuture::join)
          .forEach(
              answer ->
                  assertTrue(
                      answer.body(),
                      answer.statusCode() == 429
                          || (answer.statusCode() == 400 && answer.body().contains("max_size"))));
    }
    clients.shutdown();
    JsonObject nodes = http.ok("GET", "/_nodes/stats/breaker", "").getAsJsonObject("nodes");
    assertEquals(
        0,
        at(nodes, nodes.keySet().iterator().next() + "/breakers/request/estimated_size_in_bytes")
            .getAsLong());
  }

  @Test
  public void bodiesAndAnswersCountAgainstTheBreakerForRequests() {
    String body = upload(10_000);
    http.ok("PUT", PLACES, body);
    set("indices.breaker.request.limit", "'1mb'");
    try {
      http.refused("PUT", PLACES, body, "indices.breaker.request.limit");
      http.refused("GET", PLACES, "", "indices.breaker.request.limit");
      http.ok("POST", PLACES, "{add: ['Gotham']}");
    } finally {
      set("indices.breaker.request.limit", "null");
    }
  }

  @Test
  public void statsAndDeletingWorkWhenMemoryIsShort() {
    http.ok("PUT", PLACES, "{entries: ['salt']}");
    set("network.breaker.inflight_requests.limit", "'0b'");
    try {
      assertStatus(429, "GET", PLACES, "");
      String stats = http.ok("GET", "/_phrasemark/stats", "").toString();
      assertTrue(stats, stats.contains("limit_in_bytes"));
      assertTrue(at(http.ok("DELETE", PLACES, ""), "acknowledged").getAsBoolean());
    } finally {
      set("network.breaker.inflight_requests.limit", "null");
    }
  }

  @Test
  public void minusOneStandsForTheDefaultOfASize() {
    String stats = http.ok("GET", "/_phrasemark/stats", "").toString();
    String limit = stats.replaceFirst(".*(\"limit_in_bytes\":\\d+).*", "$1");
    List<String> sizes =
        List.of(
            "dictionaries.max_memory",
            "stored_dictionaries.max_size",
            "stored_dictionaries.max_total_size");
    try {
      sizes.forEach(size -> set("phrasemark." + size, "-1"));
      http.ok("PUT", PLACES, "{entries: ['salt']}");
      create(tagging(STORED));
      assertTrue(limit, http.ok("GET", "/_phrasemark/stats", "").toString().contains(limit));
      http.refused("PUT", PLACES, upload(340_000), "16,777,216 bytes");
    } finally {
      sizes.forEach(size -> set("phrasemark." + size, "null"));
    }
  }

  @Test
  public void aDocumentKeepsItsLimitWhileTheBreakerIsSwitchedOff() {
    http.ok("PUT", PLACES, "{entries: ['a']}");
    http.ok("PUT", PIPELINE, PROCESSOR.replace("labels_field: 'labels'", "hits_field: 'hits'"));
    set("breaker.phrasemark.limit", "-1");
    try {
      String document = "{body: '" + "a ".repeat(700_000) + "'}";
      http.refused("PUT", "/test/_doc/1?pipeline=stored", document, "breaker.phrasemark.limit");
    } finally {
      set("breaker.phrasemark.limit", "null");
    }
  }

  @Test
  public void aChainWithoutAChecksumIsCheckedAllTheSame() {
    assumeFalse("the test distribution has no multiplexer", Server.ELASTICSEARCH);
    String index =
        definition(
            """
            {filter: {inner: {type: 'phrasemark', entries: ['x']},
                      both: {type: 'multiplexer', filters: ['inner']},
                      tags: {type: 'phrasemark', mode: 'extract', %s}},
             analyzer: {main: {tokenizer: 'standard', filter: ['both', 'tags']}}}"""
                .formatted(STORED));
    http.ok("PUT", PLACES, "{entries: ['salt\\tSALT', '§']}");
    http.refused("PUT", "/test", index, "filter [tags]", "no tokens");
    http.ok("POST", PLACES, "{remove: ['§']}");
    create(index);
    assertEquals(List.of("SALT:0-4"), analyzed("salt"));
  }

  @Test
  public void theQueryForRetaggingIsLimitedAcrossIndices() {
    http.ok("PUT", PLACES, "{entries: []}");
    for (String name : List.of("one", "two", "three")) {
      http.ok("PUT", "/" + name, tagging(STORED).replace("body:", name + ":"));
    }
    List<String> lines =
        IntStream.range(0, 250).mapToObj("'first%1$d second%1$d'"::formatted).toList();
    http.ok("POST", PLACES, "{add: " + lines + "}");
    String query =
        at(http.ok("GET", PLACES + "/retag?index=one,two,three", ""), "query").toString();
    assertTrue(query, query.split("\"terms\"", -1).length - 1 <= 512);
    http.ok("PUT", "/three/_doc/1?refresh", "{three: 'first7 second7'}");
    assertEquals(List.of("1"), ids(http.ok("POST", "/three/_search", "{query: " + query + "}")));
  }

  @Test
  public void theManualsBackupComesBack() {
    http.ok("PUT", PLACES, "{entries: ['\"foo bar\" => \"\"', '\" \" => \"_\"']}");
    http.ok("POST", PLACES, "{add: ['WHO\\t#ORG\\t\\tsmart'], case_column: 4}");
    JsonElement saved = at(http.ok("GET", PLACES, ""), "entries");
    http.ok("DELETE", PLACES, "");
    http.ok("PUT", PLACES, "{format: 'tsv', header: false, entries: " + saved + "}");
    assertEquals(3, saved.getAsJsonArray().size());
    assertEquals(saved, at(http.ok("GET", PLACES, ""), "entries"));
  }

  @Test
  public void rolledOverAndClonedIndicesHaveTheirDictionary() {
    http.ok("PUT", PLACES, "{entries: ['salt\\tSALT']}");
    http.ok(
        "PUT",
        "/_index_template/stored",
        "{index_patterns: ['stored-*'], template: " + tagging(STORED + ", mode: 'extract'") + "}");
    http.ok("PUT", "/stored-000001", "{aliases: {rolling: {}}}");
    http.ok("POST", "/rolling/_rollover", "");
    http.ok("PUT", "/stored-000002/_settings", "{'index.blocks.write': true}");
    http.ok("POST", "/stored-000002/_clone/test", "");
    assertEquals(List.of("SALT:0-4"), analyzed("salt"));
  }

  @Test
  public void retaggingCoversNestedFieldsAndProcessorsOrSaysWhyItFindsAll() {
    http.ok("PUT", PLACES, "{entries: ['Big Apple\\tNYC']}");
    http.ok("PUT", PIPELINE, PROCESSOR.replace("'body'", "'title'"));
    create(
        """
        {settings: {number_of_replicas: 0, analysis: {
           filter: {tags: {type: 'phrasemark', %1$s}, only: {type: 'phrasemark', mode: 'extract', %1$s}},
           analyzer: {main: {tokenizer: 'standard', filter: ['lowercase', 'tags']}, labels: {tokenizer: 'standard', filter: ['only']}}}},
         mappings: {properties: {title: {type: 'text'}, plain: {type: 'text'}, names: {type: 'text', analyzer: 'labels'},
           notes: {type: 'nested', properties: {text: {type: 'text', analyzer: 'main'}}}}}}"""
            .formatted(STORED));
    http.ok("PUT", "/test/_doc/1", "{notes: [{text: 'in Gotham City'}]}");
    http.ok("PUT", "/test/_doc/2", "{title: 'Gotham City'}");
    http.ok(
        "PUT",
        "/test/_doc/3?refresh",
        "{title: 'Big Apple', plain: 'Gotham City', notes: [{text: 'city'}]}");
    http.ok("POST", PLACES, "{add: ['Gotham City\\tNYC']}");
    String retag = PLACES + "/retag?index=test";
    assertEquals(
        List.of("1", "2"),
        matches(at(http.ok("GET", retag + "&field=title,notes.text", ""), "query").toString()));
    JsonObject all = http.ok("GET", retag, "");
    assertEquals(List.of("1", "2", "3"), matches(at(all, "query").toString()));
    assertTrue(all.toString(), at(all, "reason").getAsString().contains("[names]"));
    http.refused("GET", retag + "&field=plain", "", "none of these fields");
    http.refused("GET", retag + "&field=title,notes.txet", "", "no field [notes.txet]");
    http.refused("GET", retag + ",tset", "", "no index [tset]");
    http.refused("GET", retag + "&timeout=-1", "", "timeout must be at least 1ms");
  }

  @Test
  public void retaggingCoversAFieldBelowAPassthroughObject() {
    assumeTrue(Server.ELASTICSEARCH);
    http.ok("PUT", PLACES, "{entries: ['salt']}");
    create(
        tagging(STORED)
            .replace(
                "properties: {body:",
                "properties: {notes: {type: 'passthrough', priority: 1, properties: {text: {type: 'text', analyzer: 'main'}}}, body:"));
    http.ok("PUT", "/test/_doc/1", "{notes: {text: 'Gotham'}}");
    http.ok("PUT", "/test/_doc/2?refresh", "{notes: {text: 'Paris'}}");
    http.ok("POST", PLACES, "{add: ['Gotham']}");
    JsonElement query = at(http.ok("GET", PLACES + "/retag?index=test", ""), "query");
    assertEquals(List.of("1"), matches(query.toString()));
  }

  @Test
  public void aSnapshotCarriesDictionariesInItsGlobalState() {
    http.ok("PUT", PLACES, "{entries: ['salt\\tSALT']}");
    create(tagging(STORED + ", mode: 'extract'"), "'salt'");
    http.ok("PUT", "/_snapshot/stored", "{type: 'fs', settings: {location: 'stored'}}");
    http.ok("PUT", "/_snapshot/stored/all?wait_for_completion=true", "{indices: 'test'}");
    deleteDictionaries();

    String restore = "/_snapshot/stored/all/_restore?wait_for_completion=true";
    assertEquals(
        1, at(http.ok("POST", restore, "{indices: 'test'}"), "snapshot/shards/failed").getAsInt());
    String why = http.ok("GET", "/_cluster/allocation/explain", "").toString();
    assertTrue(why, why.contains("no stored dictionary [places]; store it with PUT"));
    assertNotEquals(
        2, http.send("PUT", "/test/_doc/2?timeout=1ms", "{body: 'salt'}").statusCode() / 100);
    deleteIndices();

    http.ok("POST", restore, "{indices: 'test', include_global_state: true}");
    http.ok("PUT", "/test/_doc/2?refresh", "{body: 'salt'}");
    assertEquals(List.of("1", "2"), matches("{term: {body: 'SALT'}}"));

    http.ok("POST", PLACES, "{add: ['pepper\\tPEPPER']}");
    http.ok("PUT", "/_phrasemark/dictionaries/later", "{entries: ['sage']}");
    http.ok("PUT", "/tagged", tagging(STORED));
    http.ok("PUT", "/later", tagging("stored_dictionary: 'later'"));
    http.ok("POST", restore, "{indices: '-*', include_global_state: true}");
    assertEquals(4, at(http.ok("POST", PLACES, "{add: ['thyme']}"), "version").getAsInt());
    assertEquals(List.of("SALT:0-4", "thyme:12-17"), analyzed("salt pepper thyme"));
    String retag = PLACES + "/retag?index=tagged&since=";
    assertEquals(json("{terms: {body: ['thyme']}}"), at(http.ok("GET", retag + 3, ""), "query"));
    for (int discarded : List.of(1, 2)) {
      JsonObject answer = http.ok("GET", retag + discarded, "");
      assertEquals(json("{match_all: {}}"), at(answer, "query"));
      assertTrue(at(answer, "reason").getAsString().contains("snapshot"));
    }
    http.ok("PUT", "/later/_doc/1", "{body: 'sage'}");
    http.ok("DELETE", "/_snapshot/stored", "");
  }
}
