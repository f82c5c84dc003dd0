package org.limitset.experiments;

/**
 * Adds the Vector API to the running JVM, so that the numerical kernels can use it.
 *
 * <p>The usual way, {@code --add-modules}, prints a warning that no option turns off. This is the
 * way that the JDK loads its own optional modules; the jar's manifest opens it to us.
 */
final class VectorModule {

  private VectorModule() {}

  static void load() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
    } catch (ReflectiveOperationException unavailable) {
      // The scalar kernels give the same bits, more slowly.
    }
  }
}
