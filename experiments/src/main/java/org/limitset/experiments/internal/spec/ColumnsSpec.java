package org.limitset.experiments.internal.spec;

import org.jspecify.annotations.Nullable;

/** The keys under {@code data.columns}. */
public record ColumnsSpec(
    @Key(help = "The column of site names.") @Nullable String site,
    @Key(help = "The column of dates.") @Nullable String time,
    @Key(help = "The column of values.") @Nullable String value) {}
