package org.limitset.experiments.internal.spec;

import java.util.List;

/** The names that a spec may use, which depend on the plug-ins at hand. */
@FunctionalInterface
public interface Vocabulary {

  /** Accepts every name. */
  Vocabulary OPEN = kind -> List.of();

  /** The names of this kind, or none if any name will do. */
  List<String> names(Named kind);
}
