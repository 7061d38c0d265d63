package example;

import java.util.List;
import org.morphosim.analysis.api.Data;
import org.morphosim.analysis.api.Engine;
import org.morphosim.analysis.api.Ensemble;
import org.morphosim.analysis.api.Fit;
import org.morphosim.analysis.api.Scenario;

/** Finds the recycling rate that gives a decay length of 30 µm, and checks it by simulation. */
public final class Recycling {
  public static void main(String[] arguments) {
    Scenario start = Scenario.load("dpp-combined").with("replicates=10");
    System.out.println("Decay length: " + start.solve().decayLength());

    Fit fit = start.fit(List.of("kr"), List.of(Data.target("lambda=30")));
    System.out.println("kr: " + fit.parameter("kr").value());

    Ensemble ensemble = fit.scenario().run(Engine.LEAP);
    System.out.println("Molecules in cell 0: " + ensemble.profiles().mean("C", 0)[50]);
    System.out.println(ensemble.validate());
  }
}
