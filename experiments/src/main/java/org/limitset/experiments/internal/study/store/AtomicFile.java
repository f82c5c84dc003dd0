package org.limitset.experiments.internal.study.store;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.limitset.experiments.internal.results.IoReason;

/** Replaces a file whole or not at all, whoever else is writing it. */
final class AtomicFile {

  /** The ending of a file that is still being written. */
  static final String DRAFT = ".draft";

  private AtomicFile() {}

  static void write(Path folder, String name, byte[] bytes) {
    Path draft = folder.resolve(name + "." + UUID.randomUUID() + DRAFT);
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.write(draft, bytes, CREATE_NEW, WRITE, SYNC);
      Files.move(draft, folder.resolve(name), ATOMIC_MOVE);
    } catch (IOException e) {
      draft.toFile().delete();
      throw new UncheckedIOException(
          "cannot write %s: %s. Finished replicates are safe, and the same command resumes."
              .formatted(folder.resolve(name), IoReason.of(e)),
          e);
    }
  }
}
