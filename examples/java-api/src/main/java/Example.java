import java.util.List;
import org.limitset.analysis.Analysis;
import org.limitset.analysis.FittedModel;
import org.limitset.gauge.Sites;
import org.limitset.radial.Observations;
import org.limitset.simulation.Event;
import org.limitset.simulation.process.SpatialProcess;

public class Example {
  public static void main(String[] args) {
    double[] x = {0, 4, 9, 3};
    double[] y = {0, 1, 5, 8};
    Sites sites = Sites.planar(List.of("A", "B", "C", "D"), x, y);
    // Simulated here. Your own have a row a day, a column a site, and NaN for a gap.
    double[][] rows = SpatialProcess.gaussian(10, 1).simulate(sites, 5000, 1);

    FittedModel model = Analysis.builder().tau(0.8).build().fit(Observations.of(sites, rows));
    Event widespread = Event.aboveQuantile(0.999).atLeast(3);

    model.warnings().forEach(System.err::println);
    System.out.println("gauge: " + model.fits().selected());
    System.out.println("probability: " + model.probability(widespread).probability());
  }
}
