package org.limitset.experiments.internal.study;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.limitset.experiments.internal.study.store.Cell;
import org.limitset.experiments.internal.study.store.Checkpoints;
import org.limitset.experiments.internal.study.store.Manifest;
import org.limitset.experiments.internal.study.store.StudyFolder;

/**
 * The tasks of a shard that have no sound checkpoint, at one bit each.
 *
 * <p>They are handed out a round at a time, one from each cell. So a study that is cut short is
 * balanced, and the pace so far predicts the time left.
 */
final class Schedule {

  /** The number of the task that simulates a cell's true event probabilities. */
  static final int EVENT_TRUTH = 0;

  /** A replicate, or {@link #EVENT_TRUTH}. */
  record Task(Cell cell, int number) {}

  private final List<Cell> cells;
  private final BitSet pending = new BitSet();
  private int done;
  private int cursor;

  Schedule(Manifest manifest, StudyFolder folder, Shard shard) {
    cells = manifest.cells();
    int first = manifest.design().events().isEmpty() ? 1 : EVENT_TRUTH;
    // Shards take turns within a cell, so that each gets its share of the slow cells.
    long turn = 0;
    for (int cell = 0; cell < cells.size(); cell++) {
      Checkpoints checkpoints = folder.checkpoints(cells.get(cell));
      for (int number = first; number <= manifest.replicates(); number++) {
        if (!shard.holds(turn++)) {
          continue;
        }
        if ((number == EVENT_TRUTH ? checkpoints.truth() : checkpoints.replicate(number))
            .isPresent()) {
          done++;
        } else {
          pending.set(Math.toIntExact((long) number * cells.size() + cell));
        }
      }
    }
  }

  /** How many of the shard's tasks earlier runs finished. */
  int done() {
    return done;
  }

  /** How many are still to be handed out. */
  synchronized int remaining() {
    return pending.cardinality();
  }

  synchronized Optional<Task> next() {
    int task = pending.nextSetBit(cursor);
    if (task < 0) {
      return Optional.empty();
    }
    pending.clear(task);
    cursor = task;
    return Optional.of(new Task(cells.get(task % cells.size()), task / cells.size()));
  }

  /** Hands out no more. */
  synchronized void abandon() {
    pending.clear();
  }
}
