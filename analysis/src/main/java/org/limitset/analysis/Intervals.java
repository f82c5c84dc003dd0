package org.limitset.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.limitset.gauge.Parameters;
import org.limitset.gauge.Space;
import org.limitset.numerics.internal.Quantiles;
import org.limitset.radial.Estimate;
import org.limitset.radial.Fit;

/** Puts the bootstrap's 95% percentile intervals beside estimates. */
final class Intervals {

  private static final double TAIL = 0.025;
  private static final double[] NONE = {Double.NaN, Double.NaN};

  private Intervals() {}

  static Fits onParameters(Fits fits, List<Replicate> replicates) {
    List<Fits> all = replicates.stream().map(Replicate::fits).toList();
    return new Fits(
        onParameters(fits.threshold(), all.stream().map(Fits::threshold).toList()),
        onParameters(fits, all, Fits::radial),
        fits.selected(),
        onParameters(fits, all, Fits::angular),
        fits.comparators());
  }

  private static List<Fit> onParameters(Fits fits, List<Fits> all, Function<Fits, List<Fit>> kind) {
    List<Fit> main = kind.apply(fits);
    return IntStream.range(0, main.size())
        .mapToObj(
            k ->
                onParameters(main.get(k), all.stream().map(kind).map(list -> list.get(k)).toList()))
        .toList();
  }

  private static Fit onParameters(Fit fit, List<Fit> refits) {
    List<Parameters> values =
        refits.stream().filter(refit -> !refit.failed()).map(Fit::parameters).toList();
    List<Estimate> estimates = new ArrayList<>();
    for (Estimate estimate : fit.estimates()) {
      double[] ends =
          percentiles(values.stream().mapToDouble(at -> beside(estimate, at)), refits.size());
      // A parameter that was fixed has no interval.
      boolean fixed = values.stream().allMatch(at -> at.get(estimate.name()) == estimate.value());
      estimates.add(fixed ? estimate : estimate.withInterval(ends[0], ends[1]));
    }
    return fit.withEstimates(estimates);
  }

  /** A direction repeats every 180°, so a replicate's is taken on the turn nearest the estimate. */
  private static double beside(Estimate estimate, Parameters replicate) {
    double value = replicate.get(estimate.name());
    boolean direction = estimate.name().equals(Space.ANGLE) && replicate.has(Space.RATIO);
    return direction ? estimate.value() + Math.IEEEremainder(value - estimate.value(), 180) : value;
  }

  static Answers onAnswers(Answers answers, List<Answers> replicates) {
    Map<ChiTable.Key, List<ChiTable>> tables =
        replicates.stream()
            .flatMap(each -> each.chi().stream())
            .collect(Collectors.groupingBy(ChiTable::key));
    Map<List<String>, List<EventAnswer>> events =
        replicates.stream()
            .flatMap(each -> each.events().stream())
            .collect(Collectors.groupingBy(EventAnswer::key));
    int count = replicates.size();
    return new Answers(
        answers.chi().stream()
            .map(table -> onChi(table, tables.getOrDefault(table.key(), List.of()), count))
            .toList(),
        answers.events().stream()
            .map(event -> onEvent(event, events.getOrDefault(event.key(), List.of()), count))
            .toList(),
        answers.notes(),
        answers.warnings());
  }

  private static ChiTable onChi(ChiTable table, List<ChiTable> replicates, int count) {
    double[] lower = new double[table.size()];
    double[] upper = new double[table.size()];
    for (int p = 0; p < table.size(); p++) {
      int pair = p;
      double[] ends = percentiles(replicates.stream().mapToDouble(each -> each.chi(pair)), count);
      lower[p] = ends[0];
      upper[p] = ends[1];
    }
    return table.withIntervals(lower, upper);
  }

  private static EventAnswer onEvent(EventAnswer answer, List<EventAnswer> replicates, int count) {
    double[] ends = percentiles(replicates.stream().mapToDouble(EventAnswer::probability), count);
    return answer.withInterval(ends[0], ends[1]);
  }

  /**
   * The ends at ranks {@code (B + 1) p}, which have the nominal coverage for any number {@code B}
   * of replicates. There is no interval unless most of the replicates gave a value.
   */
  private static double[] percentiles(DoubleStream replicates, int count) {
    double[] values = replicates.filter(value -> !Double.isNaN(value)).toArray();
    if (values.length < 2 || 2 * values.length <= count) {
      return NONE;
    }
    double p = Math.max(0, (TAIL * (values.length + 1) - 1) / (values.length - 1));
    return new double[] {Quantiles.of(values, p), Quantiles.of(values, 1 - p)};
  }
}
