package org.limitset.simulation.internal.event;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.limitset.radial.internal.Margins;

/**
 * An event resolved against a network: its answer is {@code Pr(joint) / Pr(condition)}.
 *
 * @param joint the event and its conditions together
 * @param condition the conditions alone
 * @param warnings what is doubtful about the levels
 */
public record Query(Region joint, Optional<Region> condition, List<String> warnings) {

  /**
   * Finds an event's sites, and moves its levels to the exponential scale.
   *
   * @param newSites names of the sites that are numbered after the observed ones
   * @throws org.limitset.gauge.InvalidInputException if the event does not suit these sites
   */
  public static Query of(Definition event, Margins margins, List<String> newSites) {
    List<String> known = new ArrayList<>(margins.sites().names());
    known.addAll(newSites);
    Set<String> warnings = new LinkedHashSet<>();
    Function<Definition, Region> alone =
        part -> part.rule().at(new EventSites(part.sites(), known, margins, warnings::add));
    Region region = alone.apply(event);
    Optional<Region> condition = conditionOf(event, alone);
    return new Query(within(region, condition), condition, List.copyOf(warnings));
  }

  private static Optional<Region> conditionOf(
      Definition event, Function<Definition, Region> alone) {
    return event.conditions().stream()
        .map(part -> within(alone.apply(part), conditionOf(part, alone)))
        .reduce(Intersection::new);
  }

  private static Region within(Region region, Optional<Region> condition) {
    return condition.isPresent() ? new Intersection(region, condition.get()) : region;
  }
}
