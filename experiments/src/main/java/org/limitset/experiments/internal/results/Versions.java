package org.limitset.experiments.internal.results;

import java.util.Objects;

/** What a result was computed with. */
public final class Versions {

  private Versions() {}

  /** This release, from its jar's manifest. */
  public static String limitset() {
    return Objects.requireNonNullElse(
        Versions.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  /** The running Java. */
  public static String java() {
    return System.getProperty("java.version");
  }
}
