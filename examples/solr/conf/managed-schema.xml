<?xml version="1.0" encoding="UTF-8"?>
<schema name="phrasemark-example" version="1.7">
  <uniqueKey>id</uniqueKey>
  <field name="id" type="string" required="true"/>
  <field name="_version_" type="long" indexed="false" stored="false"/>

  <!-- Search by other names, highlights, and sub-fields such as text___names for facets. -->
  <fieldType name="places" class="io.phrasemark.solr.PhrasemarkField" dictionary="places.tsv"/>
  <field name="text" type="places" multiValued="true"/>

  <field name="title" type="text_plain"/>

  <!-- The other fields show the filters and the processor, for those who build their own chains. -->
  <field name="chained" type="text_tagged" multiValued="true" stored="false"/>
  <copyField source="text" dest="chained"/>
  <field name="address" type="text_expanded"/>

  <!-- Filled from "text" by the update processor in solrconfig.xml. -->
  <field name="labels" type="string" multiValued="true"/>
  <field name="types" type="string" multiValued="true"/>
  <field name="hits" type="string" multiValued="true" indexed="false" docValues="false"/>

  <fieldType name="string" class="solr.StrField"/>
  <fieldType name="long" class="solr.LongPointField"/>

  <fieldType name="text_plain" class="solr.TextField" positionIncrementGap="100">
    <analyzer>
      <tokenizer name="standard"/>
      <filter name="lowercase"/>
    </analyzer>
  </fieldType>

  <!-- Documents get a tag for every hit. Queries, which people type in any case, get the
       label on each word of a hit. -->
  <fieldType name="text_tagged" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="phrasemarkText"/>
      <tokenizer name="standard"/>
      <filter name="lowercase"/>
      <filter name="phrasemark" dictionary="places.tsv" prefix="#"
              match="words" fold="all" breaks="punctuation" case="smart"/>
    </analyzer>
    <analyzer type="query">
      <charFilter name="phrasemarkText"/>
      <tokenizer name="standard"/>
      <filter name="lowercase"/>
      <filter name="phrasemark" dictionary="places.tsv" prefix="#"
              match="words" fold="all" breaks="punctuation" overlaps="outermost" spread="true"/>
    </analyzer>
  </fieldType>

  <!-- The char filter rewrites the text before it is split into words. -->
  <fieldType name="text_expanded" class="solr.TextField" positionIncrementGap="100">
    <analyzer>
      <charFilter name="phrasemark" entries="5th ave. => Fifth Avenue&#10;b'way => Broadway"/>
      <tokenizer name="standard"/>
      <filter name="lowercase"/>
    </analyzer>
  </fieldType>
</schema>
