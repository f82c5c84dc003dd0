package org.limitset.experiments.internal.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import java.util.List;
import org.limitset.angular.AngularModel;
import org.limitset.comparators.TailComparator;
import org.limitset.gauge.Correlation;
import org.limitset.gauge.Gauges;
import org.limitset.simulation.process.SpatialProcess;

/** Everything that a spec can name. A new model or process needs one more line here. */
final class PartsModule extends AbstractModule {

  private final Plugins plugins;
  private final Gauges gauges;

  PartsModule(Plugins plugins) {
    this.plugins = plugins;
    // Outside configure(), so that Guice does not wrap the refusal of two gauges with one name.
    this.gauges = plugins.discover();
  }

  @Override
  protected void configure() {
    bind(Plugins.class).toInstance(plugins);
    bind(Gauges.class).toInstance(gauges);
    bindCorrelations(byName(Correlation.class));
    bindProcesses(byName(ProcessFamily.class));
    bindAngularModels(byName(AngularFactory.class));
    bindComparators(byName(TailComparator.class));
  }

  private static void bindAngularModels(MapBinder<String, AngularFactory> map) {
    map.addBinding("empirical").toInstance(AngularFactory.of(AngularModel::empirical));
    map.addBinding("smoothed").toInstance(AngularFactory.of(AngularModel::smoothed));
    map.addBinding("process").toInstance(AngularFactory.of(AngularModel::process));
    map.addBinding("gauge").toInstance(AngularFactory.onGauge("generalised-gaussian"));
  }

  private static void bindComparators(MapBinder<String, TailComparator> map) {
    for (TailComparator full :
        List.of(TailComparator.censoredGaussian(), TailComparator.huserWadsworth())) {
      map.addBinding(full.name()).toInstance(full);
      map.addBinding(full.pairwise().name()).toInstance(full.pairwise());
    }
  }

  private static void bindCorrelations(MapBinder<String, Correlation> map) {
    for (Correlation family : List.of(Correlation.poweredExponential(), Correlation.matern())) {
      map.addBinding(family.name()).toInstance(family);
    }
  }

  private static void bindProcesses(MapBinder<String, ProcessFamily> map) {
    map.addBinding("gaussian").toInstance(ProcessFamily.of(SpatialProcess::gaussian));
    map.addBinding("laplace").toInstance(ProcessFamily.of(SpatialProcess::laplace));
    map.addBinding("brown-resnick").toInstance(ProcessFamily.of(SpatialProcess::brownResnick));
    map.addBinding("inverted-brown-resnick")
        .toInstance(ProcessFamily.of(SpatialProcess::invertedBrownResnick));
    map.addBinding("huser-wadsworth")
        .toInstance(ProcessFamily.withDelta(SpatialProcess::huserWadsworth));
  }

  private <T> MapBinder<String, T> byName(Class<T> type) {
    return MapBinder.newMapBinder(binder(), String.class, type);
  }
}
