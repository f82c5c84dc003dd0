package org.limitset.gauge;

import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Function;

/** The gauges that {@link ServiceLoader} finds, built-in and plug-in alike, by name. Immutable. */
public final class Gauges {

  /** A class path that cannot be read at all would otherwise report its error for ever. */
  private static final int MOST_PROBLEMS = 100;

  private final List<String> problems = new ArrayList<>();
  private final Map<String, Gauge> gauges;
  private final Map<String, GaugeConstruction> constructions;

  private Gauges(ClassLoader loader) {
    gauges = load(Gauge.class, Gauge::name, loader);
    constructions = load(GaugeConstruction.class, GaugeConstruction::name, loader);
  }

  /** The gauges on the class path. */
  public static Gauges discover() {
    return discover(Thread.currentThread().getContextClassLoader());
  }

  /**
   * The gauges that this class loader sees.
   *
   * @throws InvalidInputException if two have one name
   */
  public static Gauges discover(ClassLoader loader) {
    return new Gauges(loader);
  }

  /** The gauges' names, in alphabetical order. */
  public List<String> names() {
    return List.copyOf(gauges.keySet());
  }

  /** The gauges, in the order of their names. */
  public List<Gauge> all() {
    return List.copyOf(gauges.values());
  }

  /** The ways to build a gauge on another, in the order of their names. */
  public List<GaugeConstruction> constructions() {
    return List.copyOf(constructions.values());
  }

  /** Why each listed class that could not be loaded was left out. */
  public List<String> problems() {
    return List.copyOf(problems);
  }

  /**
   * The gauge with this name.
   *
   * @throws InvalidInputException if there is none; it lists those that there are
   */
  public Gauge get(String name) {
    return lookUp(gauges, "gauge", name);
  }

  /** The named construction, such as {@code hw}, over a base gauge. */
  public Gauge construct(String name, Gauge base) {
    return lookUp(constructions, "construction over a base gauge", name).over(base);
  }

  private <T> T lookUp(Map<String, T> known, String kind, String name) {
    T found = known.get(name);
    if (found != null) {
      return found;
    }
    String remedy =
        known.isEmpty()
            ? "None is known: put the jar of org.limitset:gauge-impls on the class path."
            : "Choose from %s, or add a plug-in's jar with --plugins or to the class path."
                .formatted(String.join(", ", known.keySet()));
    List<String> lines = new ArrayList<>(problems);
    lines.add(0, "There is no " + kind + " named '" + name + "'. " + remedy);
    throw new InvalidInputException(String.join("\n", lines));
  }

  private <T> Map<String, T> load(Class<T> service, Function<T, String> name, ClassLoader loader) {
    Map<String, T> byName = new TreeMap<>();
    List<String> clashes = new ArrayList<>();
    Iterator<T> providers = ServiceLoader.load(service, loader).iterator();
    while (problems.size() < MOST_PROBLEMS) {
      try {
        if (!providers.hasNext()) {
          break;
        }
        T provider = providers.next();
        T earlier = byName.put(name.apply(provider), provider);
        if (earlier != null) {
          clashes.add(
              "Two gauges are named '%s': %s and %s. Rename one, or remove its jar."
                  .formatted(name.apply(provider), origin(earlier), origin(provider)));
        }
      } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
        problems.add(
            "A plug-in could not be loaded: "
                + e
                + (e.getCause() == null ? "" : " (" + e.getCause() + ")"));
      }
    }
    if (!clashes.isEmpty()) {
      throw new InvalidInputException(String.join("\n", clashes));
    }
    return byName;
  }

  private static String origin(Object provider) {
    CodeSource source = provider.getClass().getProtectionDomain().getCodeSource();
    return provider.getClass().getName() + (source == null ? "" : " in " + source.getLocation());
  }
}
