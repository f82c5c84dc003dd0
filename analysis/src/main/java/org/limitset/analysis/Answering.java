package org.limitset.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.limitset.comparators.TailComparator;
import org.limitset.comparators.internal.Copula;
import org.limitset.gauge.InvalidInputException;
import org.limitset.gauge.Sites;
import org.limitset.numerics.internal.Parallel;
import org.limitset.numerics.internal.Seed;
import org.limitset.radial.Fit;
import org.limitset.radial.Observations;
import org.limitset.simulation.Estimator;
import org.limitset.simulation.Event;
import org.limitset.simulation.Probability;
import org.limitset.simulation.internal.ChiValues;
import org.limitset.simulation.internal.DataChi;
import org.limitset.simulation.internal.Pairs;
import org.limitset.simulation.internal.TailModel;

/** Puts questions to each model of one fit, and gathers the answers without intervals. */
final class Answering {

  /** With more new sites than this, a table of all pairs is too long to be of use. */
  private static final int MOST_NEW_SITES_IN_PAIRS = 300;

  private final TailFit fit;
  private final Questions questions;
  private final Sites sites;
  private final List<String> warnings = new ArrayList<>();
  private final Pairs pairs;
  private final double rowsPerYear;

  Answering(TailFit fit, Questions questions) {
    this.fit = fit;
    this.questions = questions;
    Observations observations = fit.data().observations();
    sites = questions.newSites().map(observations.sites()::concat).orElse(observations.sites());
    pairs = choosePairs(observations.sites().size());
    rowsPerYear =
        observations.dates().map(dates -> new Calendar(dates).rowsPerYear()).orElse(Double.NaN);
  }

  Answers run() {
    List<Supplier<Answers>> models = new ArrayList<>();
    for (String label : fit.angularLabels()) {
      models.add(() -> ofAngularModel(label));
    }
    List<Fit> comparators = fit.fits().comparators();
    IntStream.range(0, comparators.size())
        .filter(k -> !comparators.get(k).failed())
        .forEach(
            k ->
                models.add(
                    () ->
                        ofComparator(
                            fit.data().settings().comparators().get(k), comparators.get(k))));
    models.add(this::ofData);
    return gather(Parallel.map(models.size(), k -> models.get(k).get()));
  }

  private Answers ofAngularModel(String label) {
    TailModel tail = fit.tail(label, questions);
    List<ChiTable> chi = new ArrayList<>();
    List<EventAnswer> events = new ArrayList<>();
    List<String> doubts = new ArrayList<>();
    for (Estimator estimator : questions.estimators()) {
      List<ChiTable> tables = tables(label, estimator.label(), u -> tail.chi(pairs, u, estimator));
      chi.addAll(tables);
      doubts.addAll(ChiWarnings.of(tables));
      events.addAll(events(label, estimator.label(), event -> tail.probability(event, estimator)));
    }
    List<String> notes = tail.angles().notes().stream().map(note -> label + ": " + note).toList();
    doubts.addAll(tail.warnings());
    return new Answers(chi, events, notes, doubts);
  }

  private Answers ofComparator(TailComparator comparator, Fit estimate) {
    Copula copula = comparator.at(fit.data().space().withSites(sites), estimate.parameters());
    Seed seed = fit.data().settings().seed().child("comparator").child(comparator.label());
    Function<Double, ChiValues> chi =
        u ->
            direct(
                IntStream.range(0, pairs.size())
                    .mapToDouble(p -> copula.chi(pairs.first()[p], pairs.second()[p], u))
                    .toArray());
    return new Answers(
        tables(comparator.label(), ChiTable.DIRECT, chi),
        events(
            comparator.label(),
            ChiTable.DIRECT,
            event -> copula.probability(event, fit.margins(), seed)),
        List.of(),
        List.of());
  }

  private Answers ofData() {
    DataChi data = DataChi.of(fit.data().sample());
    List<ChiTable> chi = tables(ChiTable.DATA, ChiTable.DIRECT, u -> direct(data.at(pairs, u)));
    return new Answers(chi, List.of(), List.of(), List.of());
  }

  private static ChiValues direct(double[] chi) {
    return new ChiValues(Double.NaN, chi);
  }

  private List<ChiTable> tables(String model, String estimator, Function<Double, ChiValues> chi) {
    return questions.chiLevels().stream()
        .map(u -> new ChiTable(new ChiTable.Key(model, estimator, u), sites, pairs, chi.apply(u)))
        .toList();
  }

  private List<EventAnswer> events(
      String model, String estimator, Function<Event, Probability> estimate) {
    List<EventAnswer> answers = new ArrayList<>();
    for (Map.Entry<String, Event> event : questions.events().entrySet()) {
      Probability probability;
      try {
        probability = estimate.apply(event.getValue());
      } catch (InvalidInputException e) {
        throw new InvalidInputException("Event '" + event.getKey() + "': " + e.getMessage(), e);
      }
      double value = probability.value();
      double years =
          event.getValue().isConditional() || value == 0 ? Double.NaN : 1 / (value * rowsPerYear);
      answers.add(
          new EventAnswer(
              event.getKey(),
              model,
              estimator,
              value,
              Double.NaN,
              Double.NaN,
              years,
              probability.warnings()));
    }
    return answers;
  }

  private Answers gather(List<Answers> parts) {
    List<String> order = List.copyOf(questions.events().keySet());
    List<EventAnswer> events =
        parts.stream()
            .flatMap(part -> part.events().stream())
            .sorted(Comparator.comparingInt(answer -> order.indexOf(answer.event())))
            .toList();
    Set<String> all = new LinkedHashSet<>(warnings);
    parts.forEach(part -> all.addAll(part.warnings()));
    all.addAll(eventWarnings(events));
    return new Answers(
        parts.stream().flatMap(part -> part.chi().stream()).toList(),
        events,
        parts.stream().flatMap(part -> part.notes().stream()).toList(),
        List.copyOf(all));
  }

  /** Each warning once, with the answers that it concerns unless it concerns all of an event's. */
  private List<String> eventWarnings(List<EventAnswer> events) {
    Map<List<String>, List<String>> concerned = new LinkedHashMap<>();
    for (EventAnswer answer : events) {
      for (String warning : answer.warnings()) {
        concerned
            .computeIfAbsent(List.of(answer.event(), warning), key -> new ArrayList<>())
            .add(answer.model() + " " + answer.estimator());
      }
    }
    List<String> sentences = new ArrayList<>();
    concerned.forEach(
        (key, answers) -> {
          boolean all = answers.size() * questions.events().size() == events.size();
          String which = all ? "" : " (" + String.join(", ", answers) + ")";
          sentences.add("Event '" + key.get(0) + "'" + which + ": " + key.get(1));
        });
    return sentences;
  }

  private Pairs choosePairs(int observed) {
    List<List<String>> named = questions.chiPairs();
    if (!named.isEmpty()) {
      return new Pairs(
          named.stream().mapToInt(pair -> indexOf(pair.get(0))).toArray(),
          named.stream().mapToInt(pair -> indexOf(pair.get(1))).toArray());
    }
    if (questions.chiAgainst().isPresent()) {
      return Pairs.against(indexOf(questions.chiAgainst().get()), sites.size());
    }
    if (sites.size() - observed <= MOST_NEW_SITES_IN_PAIRS) {
      return Pairs.all(sites.size());
    }
    if (!questions.chiLevels().isEmpty()) {
      warnings.add(
          "The %s new sites are left out of chi for all pairs, which takes at most %s."
                  .formatted(sites.size() - observed, MOST_NEW_SITES_IN_PAIRS)
              + " Ask for chi against one site to include them.");
    }
    return Pairs.all(observed);
  }

  private int indexOf(String site) {
    int index = sites.indexOf(site);
    if (index < 0) {
      throw new InvalidInputException(
          "Chi is asked for '" + site + "', but no site has that name. Check its spelling.");
    }
    return index;
  }
}
