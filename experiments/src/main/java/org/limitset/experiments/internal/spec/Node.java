package org.limitset.experiments.internal.spec;

import java.util.List;

/** A piece of YAML with its line. Scalars stay text: only their key says what they mean. */
sealed interface Node {

  int line();

  /** What the user wrote, for a message. */
  String shown();

  /** Text; {@code blank} if YAML takes it for "no value". */
  record Scalar(int line, String text, boolean blank) implements Node {
    @Override
    public String shown() {
      return text.isEmpty() ? "nothing" : Spelling.quote(text);
    }
  }

  /** A list. */
  record Sequence(int line, List<Node> items) implements Node {
    @Override
    public String shown() {
      return "a list";
    }
  }

  /** Keys with their values, as written: a key may be repeated. */
  record Mapping(int line, List<Entry> entries) implements Node {
    @Override
    public String shown() {
      return "a mapping";
    }
  }

  /** One key of a mapping. */
  record Entry(int line, String key, Node value) {}
}
