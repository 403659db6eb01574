package io.phrasemark.solr;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.junit.ClassRule;
import org.junit.Test;

/** The life of a compiled dictionary: shared by cores, replaced by a reload, freed at the end. */
public class ReloadIT {
  @ClassRule public static final StandaloneSolr SOLR = StandaloneSolr.fresh();

  private static final String AUTOMATON = "io.phrasemark.automaton.Automaton";

  @Test
  public void testAReloadReadsTheFileAgainAndOldDocumentsNeedReindexing() throws Exception {
    String core = "reloaded";
    SOLR.createFilled(core, new Configset());
    Files.writeString(SOLR.conf(core).resolve("places.tsv"), "fog\tWEATHER\n");
    assertEquals("fog[0,3)", SOLR.http.analyze(core, "text_tagged", "fog"));

    SOLR.admin("RELOAD", core).ok();
    assertEquals("WEATHER[0,3) fog[0,3)", SOLR.http.analyze(core, "text_tagged", "fog"));
    assertEquals(List.of(), SOLR.http.ids(core, "q={!term f=text}WEATHER"));

    SOLR.http.index(core, Configset.exampleDocuments());
    assertEquals(List.of("4"), SOLR.http.ids(core, "q={!term f=text}WEATHER"));
    assertEquals(List.of("4"), SOLR.http.ids(core, "q=labels:WEATHER"));
    unload(core);
  }

  @Test
  public void testABrokenFileLeavesTheOldCoreServing() throws Exception {
    String core = "broken";
    SOLR.createFilled(core, new Configset());
    Files.writeString(SOLR.conf(core).resolve("places.tsv"), "fog\tWEATHER\n???\tNOTHING\n");

    SolrHttp.Reply reply = SOLR.admin("RELOAD", core);
    assertNotEquals(200, reply.status());
    assertTrue(reply.body(), reply.body().contains("places.tsv") && reply.body().contains("???"));
    SOLR.http.index(core, "[{'id': '5', 'text': 'fog over the Big Apple'}]");
    assertEquals(List.of("1", "2", "5"), SOLR.http.ids(core, "q=labels:NYC"));
    assertEquals(List.of("1", "2", "5"), SOLR.http.ids(core, "q=nyc"));
    assertEquals(List.of(), SOLR.http.ids(core, "q=labels:WEATHER"));

    Files.writeString(SOLR.conf(core).resolve("places.tsv"), "fog\tWEATHER\n");
    SOLR.admin("RELOAD", core).ok();
    assertEquals("WEATHER[0,3) fog[0,3)", SOLR.http.analyze(core, "text_tagged", "fog"));
    unload(core);
  }

  @Test
  public void testCoresShareOneCopyWhichGoesWithTheLastOfThem() throws Exception {
    List<String> cores = List.of("a", "b", "c", "d", "e", "f");
    for (String core : cores) {
      SOLR.createFilled(core, new Configset());
    }
    // One for places.tsv, in both analyzers and the update processor; one for the char filter.
    awaitAutomata(2);

    Files.writeString(SOLR.conf("a").resolve("places.tsv"), "fog\tWEATHER\n");
    SOLR.admin("RELOAD", "a").ok();
    awaitAutomata(3);

    for (String core : cores) {
      unload(core);
    }
    awaitAutomata(0);
  }

  private static void awaitAutomata(int count) throws Exception {
    Eventually.holds(count + " automata", () -> SOLR.node.liveInstances(AUTOMATON) == count);
  }

  private static void unload(String core) throws Exception {
    SOLR.admin("UNLOAD", core).ok();
  }
}
