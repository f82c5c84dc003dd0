package org.limitset.radial.internal;

import java.util.ArrayList;
import java.util.List;
import org.limitset.gauge.Parameter;
import org.limitset.gauge.Parameters;
import org.limitset.gauge.Space;
import org.limitset.numerics.internal.Parallel;
import org.limitset.radial.GaugeChoice;

/** Fits one gauge's radial model, searching each of its regions from the best start at hand. */
final class RadialFit {

  /** A smaller model's maximum, as a point of the model being fitted. */
  record NestedOptimum(Parameters values, double logLikelihood) {}

  /** Maxima that differ by less are one maximum, found twice. */
  private static final double SAME_MAXIMUM = 1e-7;

  private final GaugeChoice choice;
  private final Space space;
  private final RadialLikelihood likelihood;

  RadialFit(GaugeChoice choice, Space space, List<RadialBlock> blocks) {
    this.choice = choice;
    this.space = space;
    this.likelihood = new RadialLikelihood(choice.gauge(), space, blocks);
  }

  /** The highest maximum found from the guess and from the nested models. */
  Optimum maximise(Parameters guess, List<NestedOptimum> nested) {
    List<List<Parameter>> regions = regions();
    List<Parameters> starts = new ArrayList<>(List.of(guess));
    nested.forEach(smaller -> starts.add(smaller.values()));
    List<Optimum> optima = Parallel.map(regions.size(), k -> search(regions.get(k), starts));
    Optimum best = optima.stream().reduce(RadialFit::better).orElseThrow();
    // A search that left a nested point for a lower maximum is redone from that very point.
    for (NestedOptimum smaller : nested) {
      for (List<Parameter> region : regions) {
        if (best.logLikelihood() < smaller.logLikelihood() - SAME_MAXIMUM
            && holds(region, smaller.values())) {
          best = better(best, estimation(region).maximise(smaller.values()));
        }
      }
    }
    return best;
  }

  /** The gauge's regions, less those that a fixed value rules out. */
  private List<List<Parameter>> regions() {
    List<List<Parameter>> regions =
        choice.gauge().regions().stream().filter(region -> holds(region, choice.fixed())).toList();
    return regions.isEmpty() ? List.of(choice.gauge().parameters()) : regions;
  }

  private Optimum search(List<Parameter> region, List<Parameters> candidates) {
    Estimation estimation = estimation(region);
    List<Parameters> starts =
        candidates.stream().map(start -> Estimation.inside(region, start)).distinct().toList();
    Parameters best = starts.get(0);
    double highest = Double.NEGATIVE_INFINITY;
    for (Parameters start : starts.size() > 1 ? starts : List.<Parameters>of()) {
      double log = estimation.logLikelihoodAt(start);
      if (log > highest) {
        highest = log;
        best = start;
      }
    }
    return estimation.maximise(best);
  }

  private Estimation estimation(List<Parameter> region) {
    return Estimation.of(
            space, RadialLikelihood.parameters(choice.gauge(), space, region), likelihood)
        .fixing(choice.fixed());
  }

  private static boolean holds(List<Parameter> region, Parameters values) {
    return region.stream().allMatch(p -> !values.has(p.name()) || p.allows(values.get(p.name())));
  }

  private static Optimum better(Optimum first, Optimum second) {
    return second.logLikelihood() > first.logLikelihood() + SAME_MAXIMUM ? second : first;
  }
}
