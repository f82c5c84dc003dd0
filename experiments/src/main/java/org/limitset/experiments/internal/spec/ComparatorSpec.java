package org.limitset.experiments.internal.spec;

/** An item of {@code comparators}. */
public record ComparatorSpec(
    @Key(help = "The model.", names = Named.COMPARATOR) String name,
    @Key(help = "Use the pairwise likelihood, which suits many sites.", byDefault = "false")
        boolean pairwise)
    implements Labelled {

  @Override
  public String title() {
    return pairwise ? name + "-pairwise" : name;
  }
}
