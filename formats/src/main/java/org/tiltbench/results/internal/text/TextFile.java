package org.tiltbench.results.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The text of a file. One that is no Unicode is taken for a Western code page. */
public record TextFile(Path path, String text) {
  private static final long MOST_BYTES = 256L << 20;
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  public static TextFile read(Path path) {
    byte[] bytes = bytes(path);
    Charset unicode = unicodeOf(bytes);
    Optional<String> decoded = decode(bytes, unicode);
    if (decoded.isEmpty() && !unicode.equals(StandardCharsets.UTF_8)) {
      throw new RefusedFileException(path + ": cut off, or not valid " + unicode.name());
    }
    // Each byte keeps a character of its own, so names that differ stay different.
    String text =
        decoded
            .or(() -> decode(bytes, Charset.forName("windows-1252")))
            .orElseGet(() -> new String(bytes, StandardCharsets.ISO_8859_1));
    if (!text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK) {
      text = text.substring(1);
    }
    if (text.isBlank()) {
      throw new RefusedFileException(path + ":1: the file is empty");
    }
    if (text.indexOf('\0') >= 0) {
      throw new RefusedFileException(path + ": not a text file; save a spreadsheet as CSV first");
    }
    return new TextFile(path, text);
  }

  /** A pipe has no size to ask for, so the limit is also kept while reading. */
  private static byte[] bytes(Path path) {
    if (!Files.exists(path) || Files.isDirectory(path)) {
      throw new RefusedFileException(path + ": no such file");
    }
    try (InputStream stream = Files.newInputStream(path)) {
      if (Files.size(path) <= MOST_BYTES) {
        byte[] bytes = stream.readNBytes((int) MOST_BYTES);
        if (stream.read() < 0) {
          return bytes;
        }
      }
      throw new RefusedFileException(
          path + ": larger than the limit of " + (MOST_BYTES >> 20) + " MiB");
    } catch (IOException e) {
      throw new RefusedFileException(path + ": cannot be read: " + e.getMessage());
    }
  }

  /** By the byte-order mark, or by the zeros in a first character that is ASCII. */
  private static Charset unicodeOf(byte[] bytes) {
    if (bytes.length < 4) {
      return StandardCharsets.UTF_8;
    }
    int first = ByteBuffer.wrap(bytes).getInt();
    if (first >>> 16 == 0 || (first & 0xFFFF) == 0) {
      return Charset.forName(first >>> 16 == 0 ? "UTF-32BE" : "UTF-32LE");
    }
    if (first >>> 16 == 0xFEFF || bytes[0] == 0) {
      return StandardCharsets.UTF_16BE;
    }
    return first >>> 16 == 0xFFFE || bytes[1] == 0
        ? StandardCharsets.UTF_16LE
        : StandardCharsets.UTF_8;
  }

  private static Optional<String> decode(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  public RefusedFileException refusal(long line, String cause) {
    return new RefusedFileException(path + ":" + line + ": " + cause);
  }
}
