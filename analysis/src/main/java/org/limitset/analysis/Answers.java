package org.limitset.analysis;

import java.util.List;

/**
 * The answers to some {@link Questions}.
 *
 * @param chi the angular models' tables, then the comparators', then the data's own
 * @param events by event, then by model and estimator
 * @param notes how the answers were reached, such as a sampler's acceptance rate
 * @param warnings reasons to doubt them, each event's own included
 */
public record Answers(
    List<ChiTable> chi, List<EventAnswer> events, List<String> notes, List<String> warnings) {

  /** Copies the lists. */
  public Answers {
    chi = List.copyOf(chi);
    events = List.copyOf(events);
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
  }
}
