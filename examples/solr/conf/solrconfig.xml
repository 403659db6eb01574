<?xml version="1.0" encoding="UTF-8"?>
<config>
  <luceneMatchVersion>9.12</luceneMatchVersion>

  <updateHandler class="solr.DirectUpdateHandler2">
    <updateLog/>
  </updateHandler>

  <requestHandler name="/select" class="solr.SearchHandler">
    <lst name="defaults">
      <str name="df">text</str>
      <str name="hl.encoder">html</str>
    </lst>
  </requestHandler>

  <!-- Solr's own syntax and parameters. They add other names to what the plain words find. -->
  <queryParser name="lucene" class="io.phrasemark.solr.PhrasemarkQParserPlugin"/>
  <queryParser name="edismax" class="io.phrasemark.solr.PhrasemarkEdismaxQParserPlugin"/>

  <!-- Adds hl.method=phrasemark. Solr's own methods go on working. -->
  <searchComponent name="highlight" class="io.phrasemark.solr.PhrasemarkHighlightComponent">
    <highlighting>
      <encoder name="html" class="solr.highlight.HtmlEncoder"/>
    </highlighting>
  </searchComponent>

  <!-- Takes the requests of Solr's tagger. -->
  <requestHandler name="/tag" class="io.phrasemark.solr.PhrasemarkTaggerHandler"/>

  <!-- The field type does not need this chain. The processor stands after the distributed one,
       so that it sees atomic updates as whole documents. -->
  <updateRequestProcessorChain name="phrasemark" default="true">
    <processor class="solr.LogUpdateProcessorFactory"/>
    <processor class="solr.DistributedUpdateProcessorFactory"/>
    <processor class="io.phrasemark.solr.PhrasemarkUpdateProcessorFactory">
      <str name="field">text</str>
      <str name="dictionary">places.tsv</str>
      <str name="fold">all</str>
      <str name="breaks">punctuation</str>
      <str name="case">smart</str>
      <str name="labelsField">labels</str>
      <str name="typesField">types</str>
      <str name="hitsField">hits</str>
    </processor>
    <processor class="solr.RunUpdateProcessorFactory"/>
  </updateRequestProcessorChain>
</config>
