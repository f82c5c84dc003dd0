package org.limitset.experiments.internal.spec;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The keys under {@code study}. */
public record StudySpec(
    @Key(
            help = "Data sets for each scenario and dimension.",
            byDefault = "200",
            range = "[1, 1000000]")
        int replicates,
    @Key(help = "Rows in each data set.", byDefault = "5000", range = "[1, 10000000]") int n,
    @Key(
            help = "Numbers of sites; each takes the first d.",
            byDefault = "[5, 10, 20]",
            range = "[2, 2000]",
            nonEmpty = true)
        List<Integer> dimensions,
    @Key(help = "The sites. If absent, they lie uniformly on [0, 10]², from the seed.")
        @Nullable Path sites,
    @Key(help = "The processes to simulate.", nonEmpty = true) List<ScenarioSpec> scenarios) {}
