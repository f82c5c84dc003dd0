package org.limitset.experiments.internal.slurm;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limitset.gauge.InvalidInputException;

/** What each job asks of the cluster. An absent value leaves the cluster's default. */
public record Resources(
    @Nullable String partition,
    @Nullable String time,
    @Nullable String memory,
    @Nullable String account) {

  private static final String NAME = "\\w[\\w.,:@+-]*";

  /** Refuses values that Slurm would not take, and so any that could break out of a script. */
  public Resources {
    require("--partition", partition, NAME, "a name that sinfo lists");
    require("--time", time, "(\\d+-)?\\d+(:\\d+){0,2}|(?i:unlimited|infinite)", "2:30:00 or 1-12");
    require("--memory", memory, "\\d+(?i:[KMGT]B?)?", "4G or 1500M");
    require("--account", account, NAME, "the name of your project's account");
  }

  /** The options for {@code sbatch}. */
  List<String> options() {
    List<String> options = new ArrayList<>();
    add("--partition", partition, options);
    add("--time", time, options);
    add("--mem", memory, options);
    add("--account", account, options);
    return options;
  }

  private static void add(String option, @Nullable String value, List<String> options) {
    if (value != null) {
      options.add(option + "=" + value);
    }
  }

  private static void require(String option, @Nullable String value, String form, String example) {
    if (value != null && !value.matches(form)) {
      throw new InvalidInputException(
          "Slurm would not take %s '%s'. Give %s.".formatted(option, value, example));
    }
  }
}
