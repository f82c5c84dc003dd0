package org.limitset.experiments.internal.results;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.analysis.Fits;
import org.limitset.analysis.FittedModel;
import org.limitset.analysis.Replicate;
import org.limitset.gauge.Sites;
import org.limitset.radial.Estimate;
import org.limitset.radial.Fit;
import org.limitset.radial.Observations;

/**
 * The layout of {@code model.json}, format version 1. It has records of its own, so that no change
 * to the Java API can change the format: every later release must read it as it is.
 *
 * @param release the one that wrote the file
 * @param settings the spec's keys, but for its questions
 * @param plugins the SHA-256 of each file that {@code --plugins} named
 * @param warnings about the records, as they were read
 */
record SavedModel(
    String format,
    int version,
    String release,
    Map<String, Object> settings,
    List<String> plugins,
    List<String> warnings,
    SavedFits fits,
    List<SavedReplicate> replicates,
    SavedRecords records) {

  static final String FORMAT = "limitset-model";
  static final int VERSION = 1;

  static SavedModel of(
      FittedModel model,
      Map<String, Object> settings,
      List<String> plugins,
      List<String> warnings) {
    return new SavedModel(
        FORMAT,
        VERSION,
        Versions.limitset(),
        settings,
        plugins,
        warnings,
        SavedFits.of(model.fits()),
        model.replicates().stream().map(SavedReplicate::of).toList(),
        SavedRecords.of(model.observations()));
  }

  record SavedReplicate(int index, SavedFits fits) {

    static SavedReplicate of(Replicate replicate) {
      return new SavedReplicate(replicate.index(), SavedFits.of(replicate.fits()));
    }

    Replicate restore() {
      return new Replicate(index, fits.restore());
    }
  }

  record SavedFits(
      SavedFit threshold,
      List<SavedFit> radial,
      String selected,
      List<SavedFit> angular,
      List<SavedFit> comparators) {

    static SavedFits of(Fits fits) {
      return new SavedFits(
          SavedFit.of(fits.threshold()),
          fits.radial().stream().map(SavedFit::of).toList(),
          fits.selected(),
          fits.angular().stream().map(SavedFit::of).toList(),
          fits.comparators().stream().map(SavedFit::of).toList());
    }

    /** The label of every fit that the settings list. */
    List<List<String>> labels() {
      return Stream.of(radial, angular, comparators)
          .map(kind -> kind.stream().map(SavedFit::model).toList())
          .toList();
    }

    Fits restore() {
      return new Fits(
          threshold.restore(),
          radial.stream().map(SavedFit::restore).toList(),
          selected,
          angular.stream().map(SavedFit::restore).toList(),
          comparators.stream().map(SavedFit::restore).toList());
    }
  }

  /** Without the time it took, so that one spec always saves the same bytes. */
  record SavedFit(
      String model,
      String status,
      List<SavedEstimate> estimates,
      double loglik,
      double aic,
      double bic,
      List<String> notes) {

    static SavedFit of(Fit fit) {
      return new SavedFit(
          fit.model(),
          fit.status().name().toLowerCase(Locale.ROOT),
          fit.estimates().stream().map(SavedEstimate::of).toList(),
          fit.logLikelihood(),
          fit.aic(),
          fit.bic(),
          fit.notes());
    }

    Fit restore() {
      List<Estimate> restored = estimates.stream().map(SavedEstimate::restore).toList();
      Fit.Status outcome = Fit.Status.valueOf(status.toUpperCase(Locale.ROOT));
      return new Fit(model, outcome, restored, loglik, aic, bic, notes, 0);
    }
  }

  record SavedEstimate(String name, double value, double error, double lower, double upper) {

    static SavedEstimate of(Estimate e) {
      return new SavedEstimate(e.name(), e.value(), e.standardError(), e.lower(), e.upper());
    }

    Estimate restore() {
      return new Estimate(name, value, error, lower, upper);
    }
  }

  /** The margins and the empirical angles are the records themselves, so a model includes them. */
  record SavedRecords(boolean geographic, List<String> dates, List<SavedSite> sites) {

    static SavedRecords of(Observations observations) {
      Sites sites = observations.sites();
      return new SavedRecords(
          sites.isGeographic(),
          observations.dates().orElse(List.of()).stream().map(LocalDate::toString).toList(),
          IntStream.range(0, sites.size())
              .mapToObj(
                  j -> new SavedSite(sites.name(j), sites.x(j), sites.y(j), observations.column(j)))
              .toList());
    }

    Observations restore() {
      List<String> names = sites.stream().map(SavedSite::name).toList();
      double[] x = sites.stream().mapToDouble(SavedSite::x).toArray();
      double[] y = sites.stream().mapToDouble(SavedSite::y).toArray();
      int length = sites.stream().mapToInt(site -> site.values().length).max().orElse(0);
      double[][] rows = new double[length][sites.size()];
      for (int i = 0; i < length; i++) {
        for (int j = 0; j < sites.size(); j++) {
          rows[i][j] = sites.get(j).values()[i];
        }
      }
      Observations observations =
          Observations.of(
              geographic ? Sites.geographic(names, x, y) : Sites.planar(names, x, y), rows);
      return dates.isEmpty()
          ? observations
          : observations.withDates(dates.stream().map(LocalDate::parse).toList());
    }
  }

  record SavedSite(String name, double x, double y, double[] values) {}
}
