package org.limitset.experiments.internal.spec;

/** The keys under {@code sample}. */
public record SampleSpec(
    @Key(help = "The number of rows.", byDefault = "50000", range = "[1, 100000000]") int n,
    @Key(help = "Draw rows beyond k times the threshold.", byDefault = "1", range = "[1, inf)")
        double k) {}
