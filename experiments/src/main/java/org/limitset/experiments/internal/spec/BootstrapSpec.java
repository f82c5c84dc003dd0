package org.limitset.experiments.internal.spec;

/** The keys under {@code bootstrap}. */
public record BootstrapSpec(
    @Key(help = "The number of resampled records.", byDefault = "200", range = "[2, 100000]")
        int replicates,
    @Key(
            help = "Consecutive rows in a block. It should outlast a storm.",
            byDefault = "30",
            range = "[1, inf)")
        int block) {}
