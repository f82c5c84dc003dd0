package org.limitset.experiments.internal.spec;

import org.jspecify.annotations.Nullable;

/** An item of {@code comparators}. */
public record ComparatorSpec(
    @Key(
            help = "The model. `-pairwise` takes the pairwise likelihood, which suits many sites.",
            names = Named.COMPARATOR)
        String name,
    @Key(help = "Replaces the model's name in the results.") @Nullable String label)
    implements Labelled {

  @Override
  public String title() {
    return label == null ? name : label;
  }
}
