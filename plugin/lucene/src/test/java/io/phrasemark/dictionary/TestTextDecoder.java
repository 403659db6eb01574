package io.phrasemark.dictionary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.phrasemark.internal.decode.TextDecoder;
import io.phrasemark.internal.decode.UnreadableTextException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.tests.util.TestUtil;

public class TestTextDecoder extends ReaderTestCase {
  private static String decode(byte[] bytes, Charset declared) throws IOException {
    int most = random().nextBoolean() ? 1 : 1 + random().nextInt(50_000);
    InputStream trickle =
        new ByteArrayInputStream(bytes) {
          @Override
          public synchronized int read(byte[] target, int offset, int length) {
            return super.read(target, offset, Math.min(length, most));
          }
        };
    StringWriter text = new StringWriter();
    TextDecoder.open(trickle, declared, Long.MAX_VALUE).transferTo(text);
    return text.toString();
  }

  private static String refusal(byte[] bytes) {
    return expectThrows(UnreadableTextException.class, () -> decode(bytes, null))
        .in("f")
        .toString();
  }

  public void testRandomTextInAnyReadSize() throws IOException {
    for (int round = 0; round < 10; round++) {
      String text = "text " + TestUtil.randomUnicodeString(random(), 40_000).replace('\0', ' ');
      assertEquals(text, decode(text.getBytes(UTF_8), null));
      assertEquals(text, decode(text.getBytes(UTF_16), null));
      assertEquals(text, decode(gzip(("\uFEFF" + text).getBytes(UTF_16LE)), null));
    }
  }

  public void testUtf16WithoutMarkInAnyScript() throws IOException {
    for (String text :
        List.of("a", "café", "一\n一一\n", "上海\n北京", "あい\n", "Москва\r\nКиев", "ਪੰਜਾਬ\n", "😀 x")) {
      for (Charset utf16 : List.of(UTF_16LE, UTF_16BE)) {
        assertEquals(text, decode(text.getBytes(utf16), null));
        assertEquals(text, decode(text.getBytes(utf16), UTF_16));
      }
    }
    assertEquals("北京", decode("北京".getBytes(UTF_16LE), UTF_16LE));
  }

  public void testStrayNulIsNotUtf16() throws IOException {
    for (String text :
        List.of("abc\0def\n", "abc\n\0def\n", "ab\n\0def\n", "New York\tNY\0\tX\n")) {
      assertEquals(text, decode(text.getBytes(UTF_8), null));
    }
    assertTrue(refusal("UTF-32 without a mark".getBytes("UTF-32LE")).contains("binary"));
  }

  public void testUnicodeOverridesADeclaredCodePage() throws IOException {
    String late = "x\n".repeat(40_000) + "café";
    assertEquals(late, decode(late.getBytes(ISO_8859_1), ISO_8859_1));
    assertEquals(late, decode(late.getBytes(UTF_8), ISO_8859_1));
    assertEquals(late, decode(late.getBytes(UTF_16), ISO_8859_1));
    assertEquals("Ã© é", decode("Ã© é".getBytes(ISO_8859_1), ISO_8859_1));
    Charset gbk = Charset.forName("GBK");
    // These two characters' bytes are valid UTF-8 too.
    assertEquals("鲁迅", decode("鲁迅".getBytes(gbk), gbk));
    assertEquals("北京大学", decode("北京大学".getBytes(UTF_8), gbk));
  }

  public void testInvalidBytesNameTheirLine() {
    for (String end : List.of("\n", "\r\n", "\r")) {
      String message = refusal((("ab" + end).repeat(30_000) + "café au lait").getBytes(ISO_8859_1));
      assertTrue(message, message.startsWith("f, line 30001: 0xE9 is not valid UTF-8"));
    }
    assertTrue(refusal(Arrays.copyOf("a\né".getBytes(UTF_8), 3)).contains("line 2: 0xC3"));
    assertTrue(refusal(Arrays.copyOf("a\nb".getBytes(UTF_16), 7)).contains("not valid UTF-16BE"));
  }

  public void testGzipMembersThroughAPipe() throws IOException {
    InputStream members =
        new SequenceInputStream(
            new ByteArrayInputStream(gzip("a\n".getBytes(UTF_8))),
            new ByteArrayInputStream(gzip("b\n".getBytes(UTF_8))));
    StringWriter text = new StringWriter();
    TextDecoder.open(members, null, 100).transferTo(text);
    assertEquals("a\nb\n", text.toString());
  }

  public void testALineFromALivePipeIsNotKeptWaiting() throws IOException {
    InputStream live =
        new ByteArrayInputStream("one line\n".getBytes(UTF_8)) {
          @Override
          public synchronized int read(byte[] target, int offset, int length) {
            assertTrue("this read would wait", length == 0 || available() > 0);
            return super.read(target, offset, length);
          }
        };
    Reader text = TextDecoder.open(live, null, 100);
    assertEquals(9, text.read(new char[100]));
  }
}
