package org.limitset.experiments.internal.spec;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A file, relative to the spec's folder. */
record PathForm(Context context) implements Form {

  @Override
  public @Nullable Object read(Node node, Place place) {
    if (!(node instanceof Node.Scalar scalar) || scalar.text().isBlank()) {
      return mismatch(node, place);
    }
    try {
      Path file = resolve(scalar.text());
      if (context.filesMustExist() && (!Files.exists(file) || Files.isDirectory(file))) {
        place.fault("there is no file " + file + ". Correct the path, which starts at the spec.");
        return null;
      }
      return file;
    } catch (InvalidPathException e) {
      return mismatch(node, place);
    }
  }

  /** A spec that was written on Windows parts its folders with backslashes. */
  private Path resolve(String text) {
    Path file = context.folder().resolve(text);
    return Files.exists(file) ? file : context.folder().resolve(text.replace('\\', '/'));
  }

  @Override
  public Object plain(Object value) {
    Path file = (Path) value;
    Path folder = context.folder();
    boolean within = file.startsWith(folder) && !file.equals(folder);
    Path written = within ? file.subpath(folder.getNameCount(), file.getNameCount()) : file;
    return written.toString().replace(File.separatorChar, '/');
  }

  @Override
  public Map<String, Object> schema() {
    return Schema.ofType("string");
  }

  @Override
  public String description() {
    return "a file";
  }
}
