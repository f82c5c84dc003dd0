package org.limitset.experiments.internal.wiring;

import com.google.inject.Guice;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limitset.angular.AngularModel;
import org.limitset.comparators.TailComparator;
import org.limitset.experiments.internal.spec.AngularSpec;
import org.limitset.experiments.internal.spec.ComparatorSpec;
import org.limitset.experiments.internal.spec.Named;
import org.limitset.experiments.internal.spec.ProcessSpec;
import org.limitset.experiments.internal.spec.SpecFile;
import org.limitset.experiments.internal.spec.Vocabulary;
import org.limitset.gauge.Correlation;
import org.limitset.gauge.Gauge;
import org.limitset.gauge.GaugeConstruction;
import org.limitset.gauge.Gauges;
import org.limitset.gauge.InvalidInputException;
import org.limitset.simulation.process.SpatialProcess;

/** The gauges, models and processes at hand, by name. */
public final class Parts implements Vocabulary {

  private final Plugins plugins;
  private final Gauges gauges;
  private final Map<String, Correlation> correlations;
  private final Map<String, ProcessFamily> processes;
  private final Map<String, AngularFactory> angularModels;
  private final Map<String, TailComparator> comparators;

  @Inject
  Parts(
      Plugins plugins,
      Gauges gauges,
      Map<String, Correlation> correlations,
      Map<String, ProcessFamily> processes,
      Map<String, AngularFactory> angularModels,
      Map<String, TailComparator> comparators) {
    this.plugins = plugins;
    this.gauges = gauges;
    this.correlations = correlations;
    this.processes = processes;
    this.angularModels = angularModels;
    this.comparators = comparators;
  }

  /** The built-in parts, and the gauges in these jars or folders. */
  public static Parts load(List<Path> pluginPaths) {
    return Guice.createInjector(new PartsModule(Plugins.at(pluginPaths))).getInstance(Parts.class);
  }

  @Override
  public List<String> names(Named kind) {
    return switch (kind) {
      case ANYTHING -> List.of();
      case ANGULAR_MODEL -> List.copyOf(angularModels.keySet());
      case COMPARATOR -> List.copyOf(comparators.keySet());
      case GAUGE -> Stream.concat(gauges.names().stream(), constructions().stream()).toList();
      case CORRELATION -> List.copyOf(correlations.keySet());
      case PROCESS -> List.copyOf(processes.keySet());
    };
  }

  /** Reads the spec of an analysis or a study, and makes sure that its parts can be built. */
  public SpecFile read(Path spec) {
    SpecFile file = SpecFile.read(spec, this);
    SpecModels.checkParts(file, this);
    file.faults().throwIfAny();
    return file;
  }

  /** The plug-ins that were loaded. */
  public Plugins plugins() {
    return plugins;
  }

  /** The gauges, built-in and plug-in. */
  public Gauges gauges() {
    return gauges;
  }

  /** The named gauge, or the named construction over a base. */
  public Gauge gauge(String name, @Nullable String base) {
    if (base != null) {
      return gauges.construct(name, gauges.get(base));
    }
    if (constructions().contains(name) && !gauges.names().contains(name)) {
      throw new InvalidInputException(
          "'" + name + "' is built over another gauge. Name that one as its base.");
    }
    return gauges.get(name);
  }

  /** The process that these keys describe, with its gaps and persistence. */
  public SpatialProcess process(ProcessSpec keys) {
    return lookUp(processes, Named.PROCESS, keys.process())
        .at(keys)
        .withGaps(keys.gaps())
        .withPersistence(keys.persistence());
  }

  AngularModel angularModel(AngularSpec keys) {
    return lookUp(angularModels, Named.ANGULAR_MODEL, keys.name())
        .at(keys, this)
        .labelled(keys.title());
  }

  TailComparator comparator(ComparatorSpec keys) {
    return lookUp(comparators, Named.COMPARATOR, keys.name()).labelled(keys.title());
  }

  Correlation correlation(String name) {
    return lookUp(correlations, Named.CORRELATION, name);
  }

  private List<String> constructions() {
    return gauges.constructions().stream().map(GaugeConstruction::name).toList();
  }

  private static <T> T lookUp(Map<String, T> known, Named kind, String name) {
    T found = known.get(name);
    if (found == null) {
      throw new InvalidInputException(kind.unknown(name, known.keySet()));
    }
    return found;
  }
}
