package org.limitset.simulation.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.limitset.gauge.InvalidInputException;
import org.limitset.gauge.Sites;

class SpatialProcessTest {

  private static final List<String> NAMES =
      List.of("gaussian", "laplace", "brown-resnick", "inverted-brown-resnick", "huser-wadsworth");

  private static final Sites SITES =
      Sites.planar(
          List.of("a", "b", "c", "d", "e"),
          new double[] {0, 9, 1, 4, 8},
          new double[] {0, 7, 1, 6, 7});

  private static final int N = 40_000;

  private static SpatialProcess process(String name, double lambda, double kappa, Double delta) {
    return switch (name) {
      case "gaussian" -> SpatialProcess.gaussian(lambda, kappa);
      case "laplace" -> SpatialProcess.laplace(lambda, kappa);
      case "brown-resnick" -> SpatialProcess.brownResnick(lambda, kappa);
      case "inverted-brown-resnick" -> SpatialProcess.invertedBrownResnick(lambda, kappa);
      default -> SpatialProcess.huserWadsworth(lambda, kappa, delta);
    };
  }

  private static SpatialProcess process(String name) {
    return process(name, 4, 1.2, 0.6);
  }

  static Stream<Arguments> processesAndPersistence() {
    return NAMES.stream().flatMap(name -> Stream.of(0, 0.6).map(a -> Arguments.of(name, a)));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "chi.csv", numLinesToSkip = 1)
  void trueChiMatchesTheReference(
      String name, double lambda, double kappa, Double delta, double h, double u, double chi) {
    assertThat(process(name, lambda, kappa, delta).chi(h, u)).isCloseTo(chi, within(1e-6));
  }

  @ParameterizedTest
  @MethodSource("processesAndPersistence")
  void rowsHaveExponentialMarginsAndTheTrueChi(String name, double persistence) {
    SpatialProcess process = process(name).withPersistence(persistence);
    double[][] rows = process.simulate(SITES, N, 1);
    double effectiveRows = N * (1 - persistence) / (1 + persistence);
    for (double u : new double[] {0.05, 0.3, 0.7, 0.95, 0.99}) {
      double x = -Math.log1p(-u);
      for (int i = 0; i < SITES.size(); i++) {
        for (int j = 0; j <= i; j++) {
          int[] pair = {i, j};
          double truth = (1 - u) * process.chi(SITES.distance(i, j), u);
          assertThat(share(rows, row -> row[pair[0]] > x && row[pair[1]] > x))
              .as("sites %d and %d at %s", i, j, u)
              .isCloseTo(truth, within(4 * Math.sqrt(truth * (1 - truth) / effectiveRows)));
        }
      }
    }
  }

  @Test
  void brownResnickHasTheRightDependenceBeyondPairs() {
    Sites triangle =
        Sites.planar(
            List.of("a", "b", "c"), new double[] {0, 2, 1}, new double[] {0, 0, Math.sqrt(3)});
    double[][] rows = SpatialProcess.invertedBrownResnick(1, 1).simulate(triangle, N, 2);
    // The least of the three is exponential with rate 3 Φ₂(1, 1; ρ = ½) when every γ is 2.
    double rate = 3 * 0.7452035868;
    double mean =
        Arrays.stream(rows).mapToDouble(r -> Math.min(r[0], Math.min(r[1], r[2]))).sum() / N;
    assertThat(mean * rate).isCloseTo(1, within(4 / Math.sqrt(N)));
  }

  @ParameterizedTest
  @FieldSource("NAMES")
  void persistenceAloneClustersExtremes(String name) {
    assertThat(repeatRate(process(name))).isCloseTo(0.1, within(0.02));
    assertThat(repeatRate(process(name).withPersistence(0.6))).isGreaterThan(0.3);
  }

  @ParameterizedTest
  @FieldSource("NAMES")
  void theSeedDecidesTheRows(String name) {
    double[][] rows = process(name).simulate(SITES, 20, 7);
    assertThat(process(name).simulate(SITES, 20, 7)).isDeepEqualTo(rows);
    assertThat(process(name).simulate(SITES, 20, 8)[0]).isNotEqualTo(rows[0]);
  }

  @Test
  void gapsRemoveTheirShareAndChangeNothingElse() {
    double[][] complete = process("gaussian").simulate(SITES, 5000, 3);
    double[][] gappy = process("gaussian").withGaps(0.3).simulate(SITES, 5000, 3);
    assertThat(share(gappy, row -> Double.isNaN(row[1]))).isCloseTo(0.3, within(0.026));
    assertThat(IntStream.range(0, 5000))
        .allMatch(t -> Double.isNaN(gappy[t][1]) || gappy[t][1] == complete[t][1]);
  }

  @Test
  void refusesValuesOutOfRangeByName() {
    assertRefused("lambda", () -> SpatialProcess.gaussian(Double.NaN, 1));
    assertRefused("kappa", () -> SpatialProcess.brownResnick(1, 2.5));
    assertRefused("delta", () -> SpatialProcess.huserWadsworth(1, 1, 1));
    assertRefused("gaps", () -> process("laplace").withGaps(1));
    assertRefused("persistence", () -> process("laplace").withPersistence(-0.1));
    assertRefused("u is", () -> process("laplace").chi(1, 1));
    assertRefused("singular", () -> SpatialProcess.brownResnick(1, 2).simulate(SITES, 10, 1));
  }

  private static void assertRefused(String words, ThrowingCallable call) {
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(call)
        .withMessageContaining(words);
  }

  private static double share(double[][] rows, Predicate<double[]> event) {
    return Arrays.stream(rows).filter(event).count() / (double) rows.length;
  }

  /** How often a value above the 0.9 quantile is followed by another. */
  private static double repeatRate(SpatialProcess process) {
    double[][] rows = process.simulate(SITES, N, 4);
    double x = Math.log(10);
    return IntStream.range(1, N).filter(t -> rows[t - 1][2] > x && rows[t][2] > x).count()
        / (0.1 * N);
  }
}
