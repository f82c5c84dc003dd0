package org.limitset.experiments.internal.cli;

import org.limitset.experiments.internal.results.Json;
import org.limitset.experiments.internal.spec.SpecReference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "schema", description = "Print the JSON Schema of a spec, for editors.")
final class SchemaCommand implements Runnable {

  @Mixin private Terminal terminal = new Terminal();
  @Mixin private PluginOption plugins = new PluginOption();

  @Option(names = "--markdown", description = "Print the keys as tables instead.")
  private boolean markdown;

  @Override
  public void run() {
    SpecReference reference = new SpecReference(plugins.load(terminal));
    terminal.out().print(markdown ? reference.markdown() : Json.text(reference.schema()));
  }
}
