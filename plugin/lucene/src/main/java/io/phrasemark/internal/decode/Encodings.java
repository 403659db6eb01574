package io.phrasemark.internal.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells from a file's bytes what encoding it is in, or that it is not text. */
final class Encodings {
  /** How messages name the way out. */
  static final String OPTION = "the encoding option (--encoding on the command line)";

  /** UTF-32LE comes before UTF-16LE, whose mark begins its own. */
  private static final List<Charset> MARKED =
      List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  private static final String EXPORT = "; save it as CSV UTF-8 or as tab-separated text";

  /** Signatures, over bytes read as Latin-1. */
  private static final Map<Pattern, String> NOT_TEXT =
      Map.of(
          Pattern.compile("PK\\x03\\x04"),
          "a workbook or other zip archive (.xlsx, .ods, .docx, .zip)" + EXPORT,
          Pattern.compile("\\xD0\\xCF\\x11\\xE0"),
          "a workbook or other Office document (.xls, .doc)" + EXPORT,
          Pattern.compile("%PDF-\\d"),
          "a PDF document; extract its text first",
          Pattern.compile("BZh\\d1AY&SY|\\xFD7zXZ|\\x28\\xB5\\x2F\\xFD|7z\\xBC\\xAF"),
          "a compressed archive other than gzip; unpack it first");

  private static final int SIGNATURE_BYTES = 16;

  /** Controls other than NUL, white space and the escape that starts a colour code. */
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}&&[^\\x00\\s\\e]]");

  /** A few characters of GBK or Shift_JIS can be valid UTF-8 by chance; this many hardly can. */
  private static final int MULTI_BYTE_EVIDENCE = 4;

  private Encodings() {}

  /** Returns the encoding of the file that starts with these bytes, and skips any mark. */
  static Charset detect(ByteBuffer head, @Nullable Charset declared)
      throws UnreadableTextException {
    for (Charset charset : MARKED) {
      ByteBuffer mark = charset.encode("\uFEFF");
      if (head.remaining() >= mark.remaining() && head.slice(0, mark.remaining()).equals(mark)) {
        head.position(mark.remaining());
        return charset;
      }
    }
    String start =
        ISO_8859_1.decode(head.slice(0, Math.min(head.limit(), SIGNATURE_BYTES))).toString();
    for (Map.Entry<Pattern, String> kind : NOT_TEXT.entrySet()) {
      if (kind.getKey().matcher(start).lookingAt()) {
        throw new UnreadableTextException("the file is not text but " + kind.getValue());
      }
    }
    if (count(head, 0) == 0) {
      return declared == null ? UTF_8 : declared;
    }
    if (declared != null && declared.name().matches("UTF-(16|32)[LB]E")) {
      return declared;
    }
    int little = utf16Evidence(head, UTF_16LE);
    int big = utf16Evidence(head, UTF_16BE);
    if (little > 0 || big > 0) {
      return little >= big ? UTF_16LE : UTF_16BE;
    }
    if (declared != null) {
      return declared;
    }
    // Logs and fixed-width exports have the odd NUL.
    if (4 * count(head, 0) < head.remaining() && isUtf8Text(head)) {
      return UTF_8;
    }
    throw binary(0);
  }

  static UnreadableTextException binary(long line) {
    return new UnreadableTextException(
        line, "the file is binary, not text (it holds NUL bytes), or needs " + OPTION);
  }

  /**
   * Returns 0 unless the bytes read as text in UTF-16 of this byte order. White space counts most:
   * with its bytes swapped it is no common character, whereas {@code N} is the Chinese for "one".
   */
  private static int utf16Evidence(ByteBuffer head, Charset utf16) {
    CharBuffer units = CharBuffer.allocate(head.remaining());
    if (utf16.newDecoder().decode(head.duplicate(), units, false).isError()) {
      return 0;
    }
    units.flip();
    int ascii = 0;
    int spaces = 0;
    int lineFeeds = 0;
    for (int i = 0; i < units.limit(); i++) {
      char c = units.get(i);
      if (c < '\t') {
        return 0;
      }
      ascii += c < 0x80 ? 1 : 0;
      spaces += c == ' ' || c == '\t' || c == '\n' || c == '\r' ? 1 : 0;
      lineFeeds += c == '\n' ? 1 : 0;
    }
    // One-byte text with a stray NUL in it must not pass for Chinese.
    boolean plausible =
        2 * ascii > units.limit()
            || (spaces > 0 && (lineFeeds == count(head, '\n') || !isUtf8Text(head)));
    return plausible ? ascii + 16 * spaces : 0;
  }

  private static boolean isUtf8Text(ByteBuffer bytes) {
    return utf8Sequences(bytes, false) >= 0
        && !CONTROL.matcher(ISO_8859_1.decode(bytes.duplicate())).find();
  }

  /** Returns whether an encoding is one of the code pages that came before Unicode. */
  static boolean isLegacy(Charset charset) {
    return !charset.name().contains("UTF");
  }

  /** Returns whether bytes said to be in a legacy encoding are evidently UTF-8 instead. */
  static boolean isUtf8(ByteBuffer bytes, boolean toEndOfFile, Charset declared) {
    boolean singleByte = declared.canEncode() && declared.newEncoder().maxBytesPerChar() == 1;
    return utf8Sequences(bytes, toEndOfFile) >= (singleByte ? 1 : MULTI_BYTE_EVIDENCE);
  }

  /** Returns how many characters beyond ASCII the bytes hold as UTF-8, or -1 if they are not. */
  private static long utf8Sequences(ByteBuffer bytes, boolean toEndOfFile) {
    CharBuffer chars = CharBuffer.allocate(bytes.remaining());
    return UTF_8.newDecoder().decode(bytes.duplicate(), chars, toEndOfFile).isError()
        ? -1
        : chars.flip().codePoints().filter(c -> c >= 0x80).count();
  }

  static int count(ByteBuffer bytes, int value) {
    int count = 0;
    for (int i = bytes.position(); i < bytes.limit(); i++) {
      count += bytes.get(i) == value ? 1 : 0;
    }
    return count;
  }

  static boolean isAscii(ByteBuffer bytes) {
    for (int i = bytes.position(); i < bytes.limit(); i++) {
      if (bytes.get(i) < 0) {
        return false;
      }
    }
    return true;
  }
}
