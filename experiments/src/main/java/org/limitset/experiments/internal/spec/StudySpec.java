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
    @Key(
            help = "How many sites after the first d to predict as new sites, without records.",
            byDefault = "0",
            range = "[0, 100]")
        int heldOut,
    @Key(
            help = "Rows of the true process to simulate for the true probabilities of `events`.",
            byDefault = "2000000",
            range = "[1, 1e12]")
        long truthRows,
    @Key(help = "The processes to simulate.", nonEmpty = true) List<ScenarioSpec> scenarios) {}
