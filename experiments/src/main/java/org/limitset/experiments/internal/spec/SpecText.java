package org.limitset.experiments.internal.spec;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.limitset.gauge.InvalidInputException;

/** The text of a spec, however an editor saved it. */
final class SpecText {

  static final int MAX_BYTES = 1 << 20;

  private SpecText() {}

  static String read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new InvalidInputException(
            file + " is larger than 1 MB, the limit for a spec. Is it a data file? Name the YAML.");
      }
      return decode(bytes).replace("\uFEFF", "");
    } catch (NoSuchFileException e) {
      throw new InvalidInputException(
          "there is no spec " + file + ". Correct the path, or write one with 'limitset init'.");
    } catch (IOException e) {
      String reason = Files.isDirectory(file) ? "it is a folder" : "it is not readable";
      throw new InvalidInputException("cannot read the spec " + file + ": " + reason + ".");
    }
  }

  private static String decode(byte[] bytes) {
    if (bytes.length >= 2) {
      int mark = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
      if (mark == 0xFEFF || mark == 0xFFFE) {
        return new String(bytes, UTF_16);
      }
      // A spec begins with an ASCII character, which has one zero byte in UTF-16.
      if (bytes[0] == 0 || bytes[1] == 0) {
        return new String(bytes, bytes[0] == 0 ? UTF_16BE : UTF_16LE);
      }
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
