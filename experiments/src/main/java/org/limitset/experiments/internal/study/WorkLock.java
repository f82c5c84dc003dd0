package org.limitset.experiments.internal.study;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.limitset.experiments.internal.results.IoReason;

/**
 * Makes a second run wait for one that is doing the same tasks. Shard I locks byte I of one file,
 * and a whole run locks every byte. The system frees the lock however its holder ends.
 *
 * <p>This only saves work: checkpoints are safe without it, as they must be on cluster file systems
 * that have no locks.
 */
final class WorkLock implements AutoCloseable {

  private final FileChannel channel;
  private final boolean exclusive;

  private WorkLock(FileChannel channel, boolean exclusive) {
    this.channel = channel;
    this.exclusive = exclusive;
  }

  static WorkLock acquire(Path file, Shard shard, Runnable beforeWaiting) {
    FileChannel channel = open(file);
    boolean whole = shard.equals(Shard.WHOLE);
    long length = whole ? Integer.MAX_VALUE : 1;
    try {
      if (channel.tryLock(shard.index(), length, false) == null) {
        beforeWaiting.run();
        channel.lock(shard.index(), length, false);
      }
      return new WorkLock(channel, whole);
    } catch (IOException noLocks) {
      return new WorkLock(channel, false);
    }
  }

  private static FileChannel open(Path file) {
    try {
      return FileChannel.open(file, CREATE, WRITE);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + file + ": " + IoReason.of(e) + ".", e);
    }
  }

  /** Whether no other run can be at work in the folder. */
  boolean isExclusive() {
    return exclusive;
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
