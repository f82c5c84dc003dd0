package org.limitset.experiments.internal.results;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * {@code run.json}: what a run needs to be repeated. It holds no time or thread count, as results
 * depend on neither.
 *
 * @param spec with its defaults filled in
 */
public record Provenance(
    int version,
    String command,
    Map<String, Object> spec,
    List<Input> inputs,
    Software versions,
    List<String> warnings) {

  private static final int FORMAT_VERSION = 1;

  /** A file that was read. */
  public record Input(String file, String sha256) {

    /** Hashes the file as it is now. A pipe, which can be read only once, gets no hash. */
    public static Input of(Path file) {
      return new Input(file.toString(), Files.isRegularFile(file) ? hash(file) : "");
    }
  }

  /** The releases that ran. */
  public record Software(String limitset, String java) {}

  /** Writes {@code run.json}. */
  public static void write(
      String command,
      Map<String, Object> spec,
      List<Input> inputs,
      List<String> warnings,
      OutputFolder folder) {
    Software versions = new Software(Versions.limitset(), Versions.java());
    Provenance run = new Provenance(FORMAT_VERSION, command, spec, inputs, versions, warnings);
    folder.write("run.json", out -> Json.write(run, out));
  }

  private static String hash(Path file) {
    try (InputStream bytes = Files.newInputStream(file)) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      new DigestInputStream(bytes, digest).transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(digest.digest());
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file + ": " + IoReason.of(e) + ".", e);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
