package io.phrasemark.solr;

import static io.phrasemark.solr.SolrHttp.json;
import static org.junit.Assert.assertEquals;

import java.nio.file.Files;
import java.util.List;
import org.apache.lucene.util.IOUtils;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;

/** The jar in each core's own lib folder, on a node that also lets files be read anywhere. */
public class CoreLibIT {
  @ClassRule
  public static final StandaloneSolr SOLR =
      new StandaloneSolr(
          node -> IOUtils.rm(node.home.resolve("lib")),
          "-Dsolr.allow.unsafe.resourceloading=true", // Solr 9
          "-Dsolr.resourceloading.restricted.enabled=false"); // Solr 10

  /** This core registers the SPI names, and is closed before it has loaded any other class. */
  @BeforeClass
  public static void openAndCloseACore() throws Exception {
    installIn("first");
    SOLR.create(
        "first",
        new Configset()
            .file(Configset.CONFIG, "<config><luceneMatchVersion>9.0</luceneMatchVersion></config>")
            .file(Configset.SCHEMA, "<schema name='empty' version='1.6'/>"));
    SOLR.admin("UNLOAD", "first").ok();
  }

  @Test
  public void testCoresOutliveTheOneThatBroughtTheNames() throws Exception {
    for (String core : List.of("second", "third")) {
      installIn(core);
      SOLR.create(core, new Configset());
      assertWorks(core);
      SOLR.admin("RELOAD", core).ok();
      assertWorks(core);
    }
    installIn("example");
    SOLR.createFilled("example", Configset.example());
    assertEquals(List.of("1", "2"), SOLR.http.ids("example", "q=\"big apple\""));
  }

  @Test
  public void testSolrsSwitchOpensFilesOutsideTheConfigset() throws Exception {
    installIn("unsafe");
    String file = Files.writeString(SOLR.node.home.resolve("far.tsv"), "fog\tFOG\n").toString();
    SOLR.create("unsafe", new Configset().replace(Configset.SCHEMA, "places.tsv", file));
    assertEquals("FOG[0,3) fog[0,3)", SOLR.http.analyze("unsafe", "text_tagged", "fog"));
  }

  private static void installIn(String core) throws Exception {
    SolrNode.installIn(SOLR.node.home.resolve(core).resolve("lib"));
  }

  private static void assertWorks(String core) throws Exception {
    SOLR.http.index(core, Configset.exampleDocuments());
    assertEquals(List.of("1", "2"), SOLR.http.ids(core, "q=labels:NYC"));
    assertEquals(List.of("1", "2"), SOLR.http.ids(core, "q=\"big apple\""));
    assertEquals("broadway[0,5)", SOLR.http.analyze(core, "text_expanded", "B'way"));
    assertEquals(
        json("'NYC'"),
        SOLR.http
            .select(
                core,
                "q=id:1",
                "hl=true",
                "hl.method=phrasemark",
                "hl.phrasemark.dictionary=text_tagged",
                "hl.phrasemark.output=hits")
            .at("/phrasemark/1/text/hits/0/label"));
  }
}
