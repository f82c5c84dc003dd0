package org.limitset.experiments.internal.report.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.limitset.analysis.EventAnswer;
import org.limitset.analysis.Fits;
import org.limitset.experiments.internal.report.page.Finding;
import org.limitset.experiments.internal.spec.EventSpec;
import org.limitset.experiments.internal.spec.SiteLevels;
import org.limitset.radial.Criterion;
import org.limitset.radial.Fit;

class FindingsTest {

  private static final double NONE = Double.NaN;
  private static final List<LocalDate> DAILY =
      List.of(LocalDate.of(2001, 1, 1), LocalDate.of(2001, 1, 2));

  @Test
  void aNarrowMarginIsCalledNarrowAndTheOtherCriterionIsHeard() {
    Finding finding =
        gauge(fit("rich", 100, 120), fit("simple", 101.5, 116), Fit.failure("bad", "no"));

    assertThat(finding.headline()).isEqualTo("AIC chooses the rich gauge, but only just.");
    assertThat(finding.support())
        .contains("1.5 below that of the next best, simple", "BIC would choose simple");
  }

  @Test
  void aGaugeWithNoRivalIsNotCalledTheBest() {
    Finding finding = gauge(fit("only", 100, 120), Fit.failure("bad", "no"));

    assertThat(finding)
        .isEqualTo(new Finding("The only gauge is used.", "No other gauge could be fitted."));
  }

  @Test
  void theReturnPeriodsIntervalIsTheProbabilitysReversed() {
    EventSpec event =
        new EventSpec("gale", List.of("A", "B"), null, new SiteLevels.Common(30), null, null, null);

    Finding finding = event(event, 1e-4, 5e-5, 4e-4, 1e4 / 365.25, DAILY);

    assertThat(finding.headline())
        .isEqualTo("Event “gale” has probability 0.00010 a day, a return period of 27 years.");
    assertThat(finding.support()).contains("both A and B exceed 30", "0.00040, or 6.8 to 55 years");
  }

  @Test
  void aConditionalEventIsNeitherDailyNorRoundedToCertainty() {
    EventSpec event = new EventSpec("wide", List.of(), 8, null, 0.99, null, "gale");

    Finding finding = event(event, 0.998, NONE, NONE, NONE, DAILY);

    assertThat(finding.headline())
        .isEqualTo("Event “wide” has probability over 0.99, given “gale”.");
    assertThat(finding.support())
        .contains("at least 8 of the 12 sites exceed their own 0.99 quantile", "no interval");
  }

  @Test
  void withoutDatesARowIsNotCalledADay() {
    EventSpec event = new EventSpec("total", List.of(), null, null, null, 350.0, null);

    assertThat(event(event, 0.012, NONE, NONE, NONE, List.of()).headline())
        .isEqualTo("Event “total” has probability 0.012 a row.");
  }

  @Test
  void chiIsComparedOnlyWhereTheDataHaveAValue() {
    double[] distance = {1, 2, 3};
    PairChi model = new PairChi("empirical", "plain", 0.95, distance, new double[] {0.5, 0.4, 0.1});
    PairChi data = new PairChi("data", "direct", 0.95, distance, new double[] {0.4, 0.6, NONE});

    Finding finding = Findings.chi(List.of(model, data)).orElseThrow();

    assertThat(finding.headline())
        .isEqualTo("χ(0.95) runs from 0.10 to 0.50 over the 3 pairs of sites.");
    assertThat(finding.support()).contains("0.158 in root mean square", "−0.050 on average");
  }

  private static Finding gauge(Fit... radial) {
    Fits fits = new Fits(radial[0], List.of(radial), radial[0].model(), List.of(), List.of());
    return Findings.gauge(fits, Criterion.AIC, List.of());
  }

  private static Fit fit(String model, double aic, double bic) {
    return new Fit(model, Fit.Status.CONVERGED, List.of(), NONE, aic, bic, List.of(), 0);
  }

  private static Finding event(
      EventSpec event, double p, double lower, double upper, double years, List<LocalDate> dates) {
    EventAnswer answer =
        new EventAnswer(event.name(), "empirical", "calibrated", p, lower, upper, years, List.of());
    return new Events(List.of(event), List.of(answer), 12, dates).findings().get(0);
  }
}
