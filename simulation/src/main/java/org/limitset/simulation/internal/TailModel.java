package org.limitset.simulation.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.limitset.angular.internal.Angles;
import org.limitset.angular.internal.AngularDistribution;
import org.limitset.gauge.InvalidInputException;
import org.limitset.gauge.Sites;
import org.limitset.numerics.internal.Seed;
import org.limitset.radial.internal.Margins;
import org.limitset.radial.internal.RadialModel;
import org.limitset.simulation.Estimator;
import org.limitset.simulation.Event;
import org.limitset.simulation.Probability;
import org.limitset.simulation.internal.event.Query;
import org.limitset.simulation.internal.mixture.Mixture;
import org.limitset.simulation.internal.mixture.TailSampler;

/**
 * The joint distribution that a radial and an angular model make, and every answer that comes from
 * it. An answer depends on its question and the seed alone, never on what else is asked. Work is
 * done when first needed, and kept. Not thread-safe.
 */
public final class TailModel {

  private final RadialModel radial;
  private final Angles angles;
  private final Mixture mixture;
  private final Margins margins;
  private final Sites sites;
  private final Seed seed;
  private final int draws;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Filling filling;
  private final ChiEstimates chi;

  private TailModel(
      RadialModel radial,
      Angles angles,
      Mixture mixture,
      Margins margins,
      Sites newSites,
      Seed seed,
      int draws) {
    this.radial = radial;
    this.angles = angles;
    this.mixture = mixture;
    this.margins = margins;
    this.sites = radial.space().sites().concat(newSites);
    this.seed = seed;
    this.draws = draws;
    warnings.addAll(angles.warnings());
    filling = new Filling(radial, mixture, newSites, draws, seed.child("filling"), warnings::add);
    chi = new ChiEstimates(radial, mixture, filling, draws, seed.child("chi"), warnings::add);
  }

  /**
   * Joins the two models on the observed sites.
   *
   * @param draws how many angles, and how many points, are drawn where any must be
   */
  public static TailModel of(
      RadialModel radial, AngularDistribution angular, Margins margins, Seed seed, int draws) {
    Angles angles = angular.draw(draws, seed.child("angles"));
    Mixture mixture = Mixture.of(radial, angles);
    Sites none = radial.space().sites().select();
    return new TailModel(radial, angles, mixture, margins, none, seed, draws);
  }

  /**
   * The same model with these further sites, which change no answer about the observed ones.
   *
   * @throws InvalidInputException if the records cannot be extended to new sites
   */
  public TailModel withNewSites(Sites newSites) {
    List<String> doubts = NewSites.check(radial.space(), newSites);
    TailModel model = new TailModel(radial, angles, mixture, margins, newSites, seed, draws);
    model.filling.require();
    model.warnings.addAll(doubts);
    return model;
  }

  /** The observed sites, and then the new ones. */
  public Sites sites() {
    return sites;
  }

  /** The angles that the answers rest on. */
  public Angles angles() {
    return angles;
  }

  /** What is doubtful about the model, and about the χ and samples asked of it so far. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** χ at the level {@code u} for these pairs. */
  public ChiValues chi(Pairs pairs, double u, Estimator estimator) {
    if (!(u > 0 && u < 1)) {
      throw new InvalidInputException(
          "A level of chi must lie between 0 and 1, such as 0.99, but is " + u + ".");
    }
    return chi.at(pairs, u, estimator);
  }

  /** The probability of an event, with its own warnings. */
  public Probability probability(Event event, Estimator estimator) {
    List<String> newNames = sites.names().subList(mixture.sites(), sites.size());
    Query query = Query.of(event.definition(), margins, newNames);
    return new EventEstimates(mixture, filling, draws, seed.child("events")).of(query, estimator);
  }

  /** Returns {@code Pr(R' > k | R' > 1)}. */
  public double probabilityBeyond(double k) {
    return sampler(k).probability();
  }

  /**
   * Streams {@code n} draws of {@code X | R' > k} over all the sites, each in a new array. They are
   * complete even where the records are not.
   *
   * @param estimator {@link Estimator#CALIBRATED} maps them through the model's own margins
   * @param inUnits whether the observed sites are in their units; new sites are always standard
   *     exponential
   */
  public void sample(
      int n, double k, Estimator estimator, boolean inUnits, Consumer<double[]> sink) {
    if (n < 0) {
      throw new InvalidInputException("A sample cannot have " + n + " rows. Ask for 1 or more.");
    }
    Consumer<double[]> inUnitsSink =
        row -> {
          for (int site = 0; site < mixture.sites(); site++) {
            if (!Double.isNaN(row[site])) {
              row[site] = margins.at(site).fromExponential(row[site]);
            }
          }
          sink.accept(row);
        };
    new Samples(mixture, filling, sites.size(), warnings::add)
        .stream(sampler(k), n, estimator, seed.child("sample"), inUnits ? inUnitsSink : sink);
  }

  /** Draws of {@code X | R' > 1} at the observed sites, standard exponential, with their gaps. */
  public double[][] unfilledSample(int n, Estimator estimator) {
    TailSampler sampler = sampler(1);
    double[][] rows = new double[n][mixture.sites()];
    for (double[] row : rows) {
      sampler.next(row);
      for (int site = 0; site < row.length; site++) {
        if (estimator == Estimator.CALIBRATED && !Double.isNaN(row[site])) {
          row[site] = mixture.margin(site).toExponential(row[site]);
        }
      }
    }
    return rows;
  }

  private TailSampler sampler(double k) {
    if (!(k >= 1 && k < Double.POSITIVE_INFINITY)) {
      throw new InvalidInputException(
          "k, the multiple of the threshold, must be 1 or more, but is " + k + ".");
    }
    return new TailSampler(mixture.rays(), k, seed.child("sample radii"));
  }
}
