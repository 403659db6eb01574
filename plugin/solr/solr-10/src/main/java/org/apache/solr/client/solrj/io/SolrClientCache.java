package org.apache.solr.client.solrj.io;

import java.io.Closeable;
import org.apache.solr.client.solrj.impl.HttpSolrClientBase;

/**
 * Lets a Solr 10 test node start with Solr 9's streaming jar, since Solr 10's is not available to
 * this build. A node makes one of these as it starts, and uses it only for streaming expressions.
 */
public class SolrClientCache implements Closeable {
  public SolrClientCache(HttpSolrClientBase client) {}

  public void setDefaultZKHost(String zkHost) {}

  @Override
  public void close() {}
}
