package org.dartconformance.internal.core.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;

/** The text of a file that cases share, with the key under which it is stored once. */
public record SharedText(String key, String text) {
  private static final int KEY_BYTES = 16;

  /** The key is a digest, so it is the same in every run and shard. */
  public static SharedText of(String text) {
    byte[] digest = Sha256.newDigest().digest(text.getBytes(UTF_8));
    return new SharedText(HexFormat.of().formatHex(digest, 0, KEY_BYTES), text);
  }
}
