package org.limitset.experiments.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/**
 * The list of the files in a folder that are ours, and so may be removed when they go stale. It is
 * locked while open, so two runs on one folder commit one after the other.
 */
final class Inventory implements Closeable {

  private static final String FILE = ".limitset-files";

  private final FileChannel channel;

  private Inventory(FileChannel channel) {
    this.channel = channel;
  }

  static Inventory lock(Path folder) throws IOException {
    FileChannel channel = FileChannel.open(folder.resolve(FILE), CREATE, READ, WRITE);
    try {
      channel.lock();
    } catch (IOException noLocks) {
      // Some cluster file systems have no locks; each file is still replaced whole.
    }
    return new Inventory(channel);
  }

  List<String> names() throws IOException {
    byte[] bytes = Channels.newInputStream(channel.position(0)).readAllBytes();
    return new String(bytes, UTF_8).lines().filter(FileNames::isInside).distinct().toList();
  }

  /** Called before files move, so that a crash leaves none of ours unlisted. */
  void add(Collection<String> names) throws IOException {
    write(channel.size(), names);
  }

  void replace(Collection<String> names) throws IOException {
    write(0, names);
    channel.truncate(channel.position());
  }

  private void write(long position, Collection<String> names) throws IOException {
    ByteBuffer text = UTF_8.encode(String.join("\n", names) + "\n");
    channel.position(position);
    while (text.hasRemaining()) {
      channel.write(text);
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
