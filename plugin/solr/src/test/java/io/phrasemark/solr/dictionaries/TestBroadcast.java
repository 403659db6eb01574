package io.phrasemark.solr.dictionaries;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import org.junit.Test;

/** What an answer says of a replica that failed. */
public class TestBroadcast {
  @Test
  public void testAFailureWithoutAMessageGivesItsCause() {
    assertEquals("no room", Broadcast.reason(new IOException("no room", new IOException("disk"))));
    assertEquals("reset", Broadcast.reason(new IOException(null, new IOException("reset"))));
    assertEquals(
        "the request failed with ClosedChannelException",
        Broadcast.reason(new IOException("null", new ClosedChannelException())));
  }
}
