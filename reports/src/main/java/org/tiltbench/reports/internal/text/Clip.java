package org.tiltbench.reports.internal.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.UUID;

/** Shortens a name to a limit. A digest of the whole keeps it unique, and the same in every run. */
public final class Clip {
  private static final int DIGEST_LENGTH = 13;

  private Clip() {}

  /** To so many bytes of UTF-8. */
  public static String to(int bytes, String name) {
    return name.getBytes(StandardCharsets.UTF_8).length <= bytes ? name : marked(bytes, name, name);
  }

  /** The same, but always with the digest, which is that of {@code identity}. */
  public static String marked(int bytes, String name, String identity) {
    CharBuffer rest = CharBuffer.wrap(name);
    // The encoder stops before a character that does not fit.
    StandardCharsets.UTF_8
        .newEncoder()
        .encode(rest, ByteBuffer.allocate(bytes - DIGEST_LENGTH - 1), true);
    return name.substring(0, rest.position())
        + "~"
        + UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8))
            .toString()
            .substring(0, DIGEST_LENGTH);
  }
}
