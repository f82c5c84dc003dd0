package org.limitset.experiments.internal.study.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.limitset.gauge.InvalidInputException;

/** The JSON of a study's files. Each is an object that opens with its {@code format}. */
final class StoredJson {

  static final int FORMAT = 1;

  static final ObjectMapper MAPPER =
      JsonMapper.builder().enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER).build();

  private StoredJson() {}

  /** The file's text, unless a later release wrote it: that must never be taken for damage. */
  static byte[] inKnownFormat(byte[] json, Path file) throws IOException {
    int format = MAPPER.readerFor(int.class).at("/format").<Integer>readValue(json);
    if (format > FORMAT) {
      throw new InvalidInputException(
          "%s is in format %s, and this release reads up to %s. Upgrade limitset."
              .formatted(file, format, FORMAT));
    }
    return json;
  }

  static String hash(Object value) {
    try {
      byte[] json = MAPPER.writeValueAsBytes(value);
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(json));
    } catch (JsonProcessingException | NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
