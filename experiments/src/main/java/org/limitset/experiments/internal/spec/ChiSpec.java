package org.limitset.experiments.internal.spec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The keys under {@code chi}. */
public record ChiSpec(
    @Key(
            help = "The levels u. An empty list asks for no χ_u.",
            byDefault = "[0.95, 0.98, 0.99]",
            range = "(0, 1)")
        List<Double> levels,
    @Key(help = "Only the pairs with this site, in place of all pairs: for a grid of new sites.")
        @Nullable String against) {}
