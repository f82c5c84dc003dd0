package org.limitset.experiments.internal.spec;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An item of {@code events}. */
public record EventSpec(
    @Key(help = "The event's name in the results.") String name,
    @Key(
            help = "The sites it concerns. None means those of `above`, or else all.",
            byDefault = "[]")
        List<String> sites,
    @Key(help = "How many of them must exceed; all if absent.", range = "[1, inf)")
        @Nullable Integer atLeast,
    @Key(help = "The level to exceed, in your units.") @Nullable SiteLevels above,
    @Key(help = "The level to exceed, as each site's own quantile.", range = "(0, 1)")
        @Nullable Double level,
    @Key(help = "The level that the sum over the sites must exceed, in your units.")
        @Nullable Double sumAbove,
    @Key(help = "Another event, on which the probability is conditional.") @Nullable String given)
    implements Labelled, Ruled {

  @Override
  public String title() {
    return name;
  }

  @Override
  public void check(Place place) {
    long forms = Stream.of(above, level, sumAbove).filter(Objects::nonNull).count();
    place.require(forms == 1, "give exactly one of above, level and sum-above.");
    place.key("name").require(!name.isBlank(), "the name is empty. Give the event one.");
    place
        .key("at-least")
        .require(atLeast == null || sumAbove == null, "a sum has no at-least. Remove it.");
    if (above instanceof SiteLevels.BySite bySite && !sites.isEmpty()) {
      place
          .key("above")
          .require(
              bySite.levels().size() == sites.size() && bySite.levels().keySet().containsAll(sites),
              "these are not the event's sites. Give a level for each, or leave out 'sites'.");
    }
  }

  void checkCondition(Map<String, EventSpec> events, Place place) {
    if (given == null) {
      return;
    }
    Place key = place.key("given");
    key.require(!given.equals(name), "an event cannot be given itself. Name another event.");
    EventSpec condition = events.get(given);
    if (condition == null) {
      key.fault(Spelling.unknown("event", given, events.keySet()));
    } else {
      key.require(
          condition.given() == null,
          Spelling.quote(given) + " is itself conditional. Name an event that has no 'given'.");
    }
  }
}
