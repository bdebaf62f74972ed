package io.kasen.core.study.spreadsheet;

import static java.lang.Math.max;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.kasen.core.quantity.InvalidInputException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** Finds a file's encoding, and replaces no byte silently. */
final class Decoding {
  /** Stands where the text could not be read, so that the parser can name the row and column. */
  static final char DAMAGE = '\ufffd';

  private Decoding() {}

  /** The text, which ends in {@link #DAMAGE} at the first byte that makes no sense. */
  static String text(String name, byte[] bytes) {
    if (starts(bytes, 'P', 'K', 3, 4) || starts(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
      throw new InvalidInputException(
          name + " is an Excel workbook or an archive; save the sheet as CSV");
    }
    if (starts(bytes, 0xef, 0xbb, 0xbf)) {
      return decode(bytes, 3, UTF_8);
    }
    if (starts(bytes, 0xff, 0xfe) || starts(bytes, 0xfe, 0xff)) {
      return decode(bytes, 0, StandardCharsets.UTF_16);
    }
    // UTF-16 with no mark: every digit and separator has a zero byte on the same side.
    int[] zeros = new int[2];
    for (int i = 0; i + 1 < bytes.length; i += 2) {
      zeros[0] += bytes[i] == 0 && bytes[i + 1] > 0 ? 1 : 0;
      zeros[1] += bytes[i] > 0 && bytes[i + 1] == 0 ? 1 : 0;
    }
    if (max(zeros[0], zeros[1]) > max(1, bytes.length / 20)) {
      return decode(
          bytes, 0, zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    String unicode = decode(bytes, 0, UTF_8);
    // Windows-31J all but never starts with two characters that are also valid UTF-8.
    boolean isUnicode =
        unicode.indexOf(DAMAGE) < 0
            || unicode.chars().filter(c -> c > 0x7ff && c != DAMAGE).count() >= 2;
    return isUnicode ? unicode : decode(bytes, 0, Charset.forName("windows-31j"));
  }

  private static boolean starts(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> (bytes[i] & 0xff) == mark[i]);
  }

  private static String decode(byte[] bytes, int from, Charset charset) {
    CharsetDecoder strict = charset.newDecoder();
    CharBuffer text = CharBuffer.allocate(bytes.length + 1);
    if (strict.decode(ByteBuffer.wrap(bytes, from, bytes.length - from), text, true).isError()) {
      text.put(DAMAGE);
    }
    return text.flip().toString().replace('\0', DAMAGE);
  }
}
