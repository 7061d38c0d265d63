package org.morphosim.analysis.internal.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.morphosim.sim.internal.geometry.Junction;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.scenario.CellRates;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scheme.Place;
import org.morphosim.sim.internal.scheme.Scheme;

/**
 * The terms of a tissue's rate equations: every flow between two sites, every loss and secretion.
 *
 * <p>They are written out here from the tissue's faces and junctions, and not taken from the jump
 * network, so that the verdict compares two derivations. A flow whose rate is zero is left out.
 */
final class Flows {
  /** By flow: its two sites, its rate per molecule, and the count at its target that stops it. */
  final int[] from;

  final int[] to;
  final double[] rates;
  final double[] rooms;

  /** By site. */
  final double[] losses;

  final double[] secretion;

  private record Flow(int from, int to, double rate, double room) {}

  Flows(Sites sites, Kinetics kinetics) {
    Scheme scheme = kinetics.scheme();
    CellRates cellRates = new CellRates(sites.tissue(), kinetics);
    List<Flow> flows = new ArrayList<>();
    losses = new double[sites.count()];
    List<double[]> diffusions = cellRates.diffusions();
    for (int pool = 0; pool < diffusions.size(); pool++) {
      if (scheme.pools().get(pool).place() == Place.GAP) {
        addDiffusion(sites, pool, diffusions.get(pool), flows);
      }
    }
    List<double[]> transitions = cellRates.transitions();
    for (int i = 0; i < transitions.size(); i++) {
      Scheme.Transition transition = scheme.transitions().get(i);
      double room = kinetics.model().room(transition.from(), transition.to());
      addTransition(sites, transition, transitions.get(i), room, flows);
    }
    flows.removeIf(flow -> !(flow.rate() > 0));
    from = flows.stream().mapToInt(Flow::from).toArray();
    to = flows.stream().mapToInt(Flow::to).toArray();
    rates = flows.stream().mapToDouble(Flow::rate).toArray();
    rooms = flows.stream().mapToDouble(Flow::room).toArray();
    secretion = secretion(sites, kinetics);
  }

  /** The molecules per second that enter each site. */
  static double[] secretion(Sites sites, Kinetics kinetics) {
    Tissue tissue = sites.tissue();
    double[] byCell = new CellRates(tissue, kinetics).secretion();
    int pool = kinetics.scheme().secretedPool();
    double[] flux = new double[sites.count()];
    for (int index = 0; index < tissue.count(Place.FACE); index++) {
      Tissue.Face face = tissue.face(index);
      flux[sites.of(pool, face.gap())] +=
          byCell[face.cell()] * tissue.perimeterShare(face.cell(), face.gap());
    }
    return flux;
  }

  /**
   * A junction's concentration is the mean of its gaps', weighted by their conductances. Each gap's
   * current is its conductance times the difference from that.
   */
  private static void addDiffusion(Sites sites, int pool, double[] byCell, List<Flow> flows) {
    for (Junction junction : sites.tissue().junctions()) {
      List<Junction.Arm> arms = junction.arms();
      double[] conductances = arms.stream().mapToDouble(arm -> arm.conductance(byCell)).toArray();
      double total = Arrays.stream(conductances).sum();
      for (int i = 0; i < arms.size(); i++) {
        int gap = arms.get(i).gap();
        double atJunction = conductances[i] / total / sites.tissue().gap(gap).volume();
        for (int j = 0; j < arms.size(); j++) {
          if (j != i) {
            flows.add(
                new Flow(
                    sites.of(pool, gap),
                    sites.of(pool, arms.get(j).gap()),
                    conductances[j] * atJunction,
                    Double.POSITIVE_INFINITY));
          }
        }
      }
    }
  }

  /** A molecule that changes its kind of place passes one face, which joins one cell to one gap. */
  private void addTransition(
      Sites sites, Scheme.Transition transition, double[] byCell, double room, List<Flow> flows) {
    Tissue tissue = sites.tissue();
    Place origin = sites.firstOf(transition.from()).place();
    boolean lost = transition.to() == Scheme.DEGRADED;
    Place target = lost ? origin : sites.firstOf(transition.to()).place();
    if (origin == target) {
      for (int place = 0; place < tissue.count(origin); place++) {
        int site = sites.of(transition.from(), place);
        double rate = tissue.cellsAt(origin, place).mean(byCell);
        if (lost) {
          losses[site] += rate;
        } else {
          flows.add(new Flow(site, sites.of(transition.to(), place), rate, room));
        }
      }
      return;
    }
    for (int index = 0; index < tissue.count(Place.FACE); index++) {
      Tissue.Face face = tissue.face(index);
      double share =
          switch (origin) {
            case GAP -> 1.0 / tissue.gap(face.gap()).cells().count();
            case FACE -> 1;
            case CELL -> tissue.perimeterShare(face.cell(), face.gap());
          };
      flows.add(
          new Flow(
              sites.of(transition.from(), placeAt(face, index, origin)),
              sites.of(transition.to(), placeAt(face, index, target)),
              byCell[face.cell()] * share,
              room));
    }
  }

  private static int placeAt(Tissue.Face face, int index, Place kind) {
    return switch (kind) {
      case GAP -> face.gap();
      case FACE -> index;
      case CELL -> face.cell();
    };
  }
}
