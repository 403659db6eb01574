package io.phrasemark.solr.dictionaries;

import io.phrasemark.InternalApi;
import java.io.Closeable;
import java.lang.reflect.Method;
import org.apache.solr.request.SolrRequestInfo;

/** Has Solr close something once a request's answer is written. */
@InternalApi
public final class CloseHooks {
  private CloseHooks() {}

  /** The hook's type is {@code Closeable} in Solr 9.8 and {@code AutoCloseable} in 9.10. */
  public static void add(SolrRequestInfo request, Closeable hook) {
    try {
      for (Method method : SolrRequestInfo.class.getMethods()) {
        if (method.getName().equals("addCloseHook")) {
          method.invoke(request, hook);
          return;
        }
      }
      throw new NoSuchMethodException("SolrRequestInfo.addCloseHook");
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this version of Solr is not supported", e);
    }
  }
}
