package org.limitset.experiments.internal.study.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.limitset.experiments.internal.results.IoReason;
import org.limitset.gauge.InvalidInputException;

/** A study's output folder: its manifest, and its checkpoints by cell. */
public final class StudyFolder {

  private static final String MANIFEST = "study.json";

  private final Path path;
  private final Path store;

  /** A folder that need not exist yet. */
  public StudyFolder(Path path) {
    this.path = path;
    this.store = path.resolve("checkpoints");
  }

  /** Where it is. */
  public Path path() {
    return path;
  }

  /** The file that runs lock. Its folder exists once a study is registered. */
  public Path lockFile() {
    return store.resolve("lock");
  }

  /** The manifest of the latest run. */
  public Manifest manifest() {
    if (!Files.exists(store.resolve(MANIFEST))) {
      throw new InvalidInputException(
          path
              + " holds no study. Name the --out folder of one that has started."
              + " An analysis writes its own report when it runs.");
    }
    return savedManifest()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    store.resolve(MANIFEST)
                        + " cannot be read. Run the study again: its checkpoints will be used."));
  }

  /** Refuses a study whose replicates would differ from those already here. */
  public void requireSameStudy(Manifest manifest) {
    List<String> changes = savedManifest().map(manifest::changesSince).orElse(List.of());
    if (!changes.isEmpty() && holdsCheckpoints()) {
      throw new InvalidInputException(
          "%s holds replicates of a different study. Changed since then: %s."
                  .formatted(path, String.join("; ", changes))
              + " Undo the change to resume, or name another folder with --out.");
    }
  }

  /** Makes this the folder's study, unless a different one is here. */
  public void register(Manifest manifest) {
    requireSameStudy(manifest);
    requireWritable();
    try {
      byte[] json = StoredJson.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest);
      AtomicFile.write(store, MANIFEST, json);
    } catch (IOException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The finished tasks of a cell. */
  public Checkpoints checkpoints(Cell cell) {
    return new Checkpoints(store, cell);
  }

  /** Removes what killed runs left half written. No other run may be at work. */
  public void removeDrafts(Manifest manifest) {
    manifest.cells().forEach(cell -> checkpoints(cell).removeDrafts());
  }

  private void requireWritable() {
    try {
      if (!Files.isDirectory(store)) {
        Files.createDirectories(store);
      }
    } catch (IOException e) {
      String reason = Files.isRegularFile(path) ? "it is a file" : IoReason.of(e);
      throw new InvalidInputException(
          "cannot write results to " + path + ": " + reason + ". Name another with --out.");
    }
  }

  private Optional<Manifest> savedManifest() {
    Path file = store.resolve(MANIFEST);
    try {
      byte[] json = StoredJson.inKnownFormat(Files.readAllBytes(file), file);
      return Optional.of(StoredJson.MAPPER.readValue(json, Manifest.class));
    } catch (IOException absentOrDamaged) {
      // Losing the manifest mixes nothing, as each checkpoint carries its own fingerprint.
      return Optional.empty();
    }
  }

  private boolean holdsCheckpoints() {
    if (!Files.isDirectory(store)) {
      return false;
    }
    try (Stream<Path> files = Files.walk(store, 2, FileVisitOption.FOLLOW_LINKS)) {
      return files.anyMatch(file -> file.toString().endsWith(Checkpoints.ENDING));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + store + ".", e);
    }
  }
}
