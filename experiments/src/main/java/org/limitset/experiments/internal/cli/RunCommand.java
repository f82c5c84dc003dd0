package org.limitset.experiments.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limitset.analysis.Answers;
import org.limitset.analysis.FittedModel;
import org.limitset.analysis.TauResult;
import org.limitset.experiments.internal.results.AnalysisRun;
import org.limitset.experiments.internal.spec.SpecFile;
import org.limitset.experiments.internal.wiring.Parts;
import org.limitset.experiments.internal.wiring.SpecData;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Run the analysis or the study that a spec describes.")
final class RunCommand implements Runnable {

  @Parameters(paramLabel = "SPEC", description = "The spec, a YAML file.")
  private Path spec = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for results (default: NAME-results here, for NAME.yaml).")
  private @Nullable Path out;

  @Mixin private ThreadOption threads = new ThreadOption();
  @Mixin private PluginOption plugins = new PluginOption();
  @Mixin private Terminal terminal = new Terminal();

  @Override
  public void run() {
    Parts parts = plugins.load(terminal);
    SpecFile file = parts.read(spec);
    analyse(PlannedAnalysis.of(file, SpecData.read(file, parts), parts));
  }

  private void analyse(PlannedAnalysis plan) {
    try (Publication results = new Publication("run", folder(), plan.inputs(), terminal)) {
      AnalysisRun run = fit(plan);
      results.addFit(run);
      results.publish(run);
    }
  }

  private AnalysisRun fit(PlannedAnalysis plan) {
    try (TerminalProgress progress = new TerminalProgress(terminal)) {
      FittedModel model =
          plan.analysis()
              .threads(threads.count())
              .progress(progress)
              .build()
              .fit(plan.records().observations());
      Answers answers = model.answer(plan.questions());
      boolean severalLevels = plan.file().spec().threshold().tau().size() > 1;
      List<TauResult> stability = severalLevels ? model.stability(plan.questions()) : List.of();
      return AnalysisRun.of(
          plan.file(), plan.records(), model, plan.questions(), answers, stability);
    }
  }

  private Path folder() {
    if (out != null) {
      return out;
    }
    return Path.of(String.valueOf(spec.getFileName()).replaceFirst("\\.[^.]*$", "") + "-results");
  }
}
