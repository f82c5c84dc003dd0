package org.limitset.experiments.internal.study;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.limitset.analysis.Progress;
import org.limitset.experiments.internal.study.Schedule.Task;
import org.limitset.experiments.internal.study.store.Checkpoints;
import org.limitset.experiments.internal.study.store.StudyFolder;

/** Computes and saves whichever of a study's tasks its folder lacks. */
public final class StudyRunner {

  private final Study study;
  private final StudyFolder folder;
  private final Progress progress;

  /** How many tasks a run computed, and how many it found already saved. */
  public record Work(int computed, int reused) {}

  /** A runner that tells {@code progress} of each finished task. */
  public StudyRunner(Study study, StudyFolder folder, Progress progress) {
    this.study = study;
    this.folder = folder;
    this.progress = progress;
  }

  /** Runs a shard's tasks, one a thread. */
  public Work run(Shard shard, int threads) {
    folder.register(study.manifest());
    Runnable waiting =
        () -> progress.notice("Another run is at work in " + folder.path() + "; waiting for it.");
    try (WorkLock lock = WorkLock.acquire(folder.lockFile(), shard, waiting)) {
      if (lock.isExclusive()) {
        folder.removeDrafts(study.manifest());
      }
      Schedule schedule = new Schedule(study.manifest(), folder, shard);
      Work work = new Work(schedule.remaining(), schedule.done());
      if (work.computed() > 0) {
        progress.begin("Replicates", work.computed());
        workThrough(schedule, threads);
      }
      return work;
    }
  }

  /** On plain threads, where an analysis keeps to its own: so its timings are those of one core. */
  private void workThrough(Schedule schedule, int threads) {
    CompletableFuture<?>[] workers =
        Stream.generate(() -> CompletableFuture.runAsync(() -> work(schedule), StudyRunner::start))
            .limit(threads)
            .toArray(CompletableFuture<?>[]::new);
    try {
      CompletableFuture.allOf(workers).join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private static void start(Runnable worker) {
    new Thread(worker, "study").start();
  }

  private void work(Schedule schedule) {
    try {
      for (Optional<Task> task = schedule.next(); task.isPresent(); task = schedule.next()) {
        complete(task.get());
        progress.step();
      }
    } finally {
      // After an error, such as a full disk, the others save what they have in hand and stop.
      schedule.abandon();
    }
  }

  private void complete(Task task) {
    Checkpoints checkpoints = folder.checkpoints(task.cell());
    Experiment experiment = study.experiment(task.cell());
    if (task.number() == Schedule.EVENT_TRUTH) {
      checkpoints.save(experiment.eventTruth());
    } else {
      checkpoints.save(experiment.replicate(task.number(), progress::notice));
    }
  }
}
