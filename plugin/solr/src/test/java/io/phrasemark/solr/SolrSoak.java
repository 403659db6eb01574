package io.phrasemark.solr;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.phrasemark.soak.Soak;
import io.phrasemark.soak.SoakedServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.Test;

/** The soak test on Solr. Its name keeps it out of {@code mvn verify}. */
public class SolrSoak implements SoakedServer {
  private static final String SCHEMA =
      """
      <schema name="soak" version="1.7">
        <uniqueKey>id</uniqueKey>
        <field name="id" type="string" required="true"/>
        <field name="kind" type="string"/>
        <field name="body" type="tagged"/>
        <field name="hits" type="string" indexed="false" docValues="false" multiValued="true"/>
        <field name="_version_" type="long" indexed="false" stored="false"/>
        <dynamicField name="field*" type="plain"/>
        <fieldType name="string" class="solr.StrField"/>
        <fieldType name="long" class="solr.LongPointField"/>
        <fieldType name="plain" class="solr.TextField">
          <analyzer><tokenizer name="standard"/></analyzer>
        </fieldType>
        <fieldType name="tagged" class="solr.TextField">
          <analyzer type="index">
            <charFilter name="phrasemarkText"/>
            <tokenizer name="standard"/>
            <filter name="lowercase"/>
            <filter name="phrasemark" dictionary="${dictionary}" prefix="#"
                    match="words" case="smart" fold="all"/>
          </analyzer>
          <analyzer type="query"><tokenizer name="standard"/><filter name="lowercase"/></analyzer>
        </fieldType>
      </schema>
      """;

  private static final String CONFIG =
      """
      <config>
        <luceneMatchVersion>LATEST</luceneMatchVersion>
        <schemaFactory class="ClassicIndexSchemaFactory"/>
        <updateHandler class="solr.DirectUpdateHandler2">
          <updateLog/>
          <autoCommit><maxTime>5000</maxTime></autoCommit>
        </updateHandler>
        <requestHandler name="/select" class="solr.SearchHandler"/>
        <searchComponent name="highlight" class="io.phrasemark.solr.PhrasemarkHighlightComponent"/>
        <updateRequestProcessorChain name="hits">
          <processor class="solr.DistributedUpdateProcessorFactory"/>
          <processor class="io.phrasemark.solr.PhrasemarkUpdateProcessorFactory">
            <str name="field">field0</str>
            <str name="entries">a</str>
            <str name="hitsField">hits</str>
          </processor>
          <processor class="solr.RunUpdateProcessorFactory"/>
        </updateRequestProcessorChain>
      </config>
      """;

  private SolrNode node;
  private SolrHttp http;

  /** The configset of every core, which each gives its own {@code dictionary} property. */
  private Path conf;

  @Test
  public void soak() throws Exception {
    try (SolrNode started = new SolrNode("soak")) {
      node = started;
      conf = Files.createDirectories(node.home.resolve("configsets/soak/conf"));
      Files.writeString(conf.resolve("schema.xml"), SCHEMA);
      Files.writeString(conf.resolve("solrconfig.xml"), CONFIG);
      // As under bin/solr, a node that runs out of memory ends.
      http = node.start("-XX:+ExitOnOutOfMemoryError");
      Soak.run(this);
    }
  }

  @Override
  public void writeDictionary(String name, String lines) throws IOException {
    Files.writeString(conf.resolve(name), lines);
  }

  @Override
  public void createMainIndex() throws Exception {
    create("main", MAIN_DICTIONARY).ok();
  }

  @Override
  public Reply add(List<Map<String, String>> documents) throws Exception {
    byte[] body = new ObjectMapper().writeValueAsBytes(documents);
    return reply(http.post("main/update", "application/json", body));
  }

  @Override
  public Reply addWithHits(Map<String, String> document) throws Exception {
    byte[] body = new ObjectMapper().writeValueAsBytes(List.of(document));
    return reply(http.post("main/update?update.chain=hits", "application/json", body));
  }

  @Override
  public Reply stored(String method, String name, String body) throws Exception {
    String path = "main/schema/analysis/phrasemark/" + name;
    return reply(http.request(method, path, "application/json", body.getBytes(UTF_8)));
  }

  @Override
  public void refresh() throws Exception {
    http.index("main", "[]");
  }

  @Override
  public int countTagged(List<String> ids, String label) throws Exception {
    String among = "fq={!terms f=id}" + String.join(",", ids);
    return http.select("main", "q={!term f=body}#" + label, among, "rows=0")
        .at("/response/numFound")
        .asInt();
  }

  @Override
  public Reply search(String words) throws Exception {
    return highlight(List.of("q=" + words, "df=body", "hl.fl=body"));
  }

  @Override
  public Reply search(PatternSearch search) throws Exception {
    List<String> params = new ArrayList<>();
    params.addAll(List.of("q=kind:" + search.kind(), "rows=" + search.documents()));
    params.addAll(List.of("hl.fl=*", "hl.fragsize=0", "hl.phrasemark.fold=forms"));
    params.addAll(List.of("hl.phrasemark.match=substring", "hl.phrasemark.maxHits=1000000"));
    params.add(
        switch (search.output()) {
          case HITS -> "hl.phrasemark.output=hits";
          case LABELLED -> "hl.phrasemark.markup=labelled";
          case LONG_TAGS -> "hl.tag.pre=" + LONG_TAG;
        });
    search.patterns().forEach(pattern -> params.add("hl.phrasemark.patterns=" + pattern));
    return highlight(params);
  }

  private Reply highlight(List<String> params) throws Exception {
    String path = "main/select?fl=id&hl=true&hl.method=phrasemark";
    return reply(http.send(path, params.toArray(String[]::new)));
  }

  @Override
  public Reply createIndex(String name, String dictionary) throws Exception {
    return reply(create(name, dictionary));
  }

  private SolrHttp.Reply create(String core, String dictionary) throws Exception {
    return http.send(
        "admin/cores?action=CREATE&configSet=soak",
        "name=" + core,
        "property.dictionary=" + dictionary);
  }

  @Override
  public Reply analyze(String index, String text) throws Exception {
    return reply(
        http.send(
            index + "/analysis/field", "analysis.fieldname=body", "analysis.fieldvalue=" + text));
  }

  @Override
  public Reply deleteIndex(String name) throws Exception {
    return reply(http.send("admin/cores?action=UNLOAD&deleteInstanceDir=true", "core=" + name));
  }

  @Override
  public Reply reload() throws Exception {
    return reply(http.send("admin/cores?action=RELOAD", "core=main"));
  }

  @Override
  public boolean isAlive() {
    return node.isAlive();
  }

  @Override
  public long liveHeapBytes() throws Exception {
    return node.liveHeapBytes();
  }

  @Override
  public Map<String, Long> breakers() throws Exception {
    String stats = "main/schema/analysis/phrasemark/_stats";
    return Map.of("dictionaries", http.get(stats).ok().required("sizeInBytes").asLong());
  }

  private static Reply reply(SolrHttp.Reply reply) {
    return new Reply(reply.status(), reply.body());
  }
}
