package org.limitset.simulation.internal.event;

import java.util.List;

/**
 * An event as the user put it.
 *
 * @param sites their names; empty for all the observed sites
 */
public record Definition(Rule rule, List<String> sites, List<Definition> conditions) {}
