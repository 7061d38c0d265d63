package org.morphosim.sim.internal.engine;

import java.util.ArrayList;
import java.util.List;
import org.morphosim.sim.internal.network.AliasTable;
import org.morphosim.sim.internal.network.Jump;
import org.morphosim.sim.internal.network.JumpNetwork;

/**
 * What the direct method proposes to a molecule in each site. All sites of one of the {@link
 * RateGroups} get proposals at the same rate, so slower sites make up the difference with a jump to
 * themselves.
 *
 * <p>A proposal is one number: its target, above three bits that mark its kind.
 */
final class ProposalTables {
  /** Marks a jump that needs a free receptor. */
  static final int BINDING = 1;

  /** Marks any other jump that changes the size of a group. */
  static final int REGROUPING = 2;

  /** Marks a pick of the last position, which has yet to be turned into a proposal. */
  static final int UNKNOWN = 4;

  static final int MARK_BITS = 3;

  private final RateGroups groups;
  private final AliasTable proposals;
  private final Secretion secretion;

  ProposalTables(JumpNetwork network) {
    groups = new RateGroups(network);
    secretion = new Secretion(network);
    List<List<Jump>> rows = new ArrayList<>();
    for (int site = 0; site < network.siteCount(); site++) {
      rows.add(row(network, site));
    }
    // The sink stands for an empty position, and the site after it for the last position.
    rows.add(List.of(new Jump(network.sink() << MARK_BITS, 1)));
    rows.add(List.of(new Jump(network.sink() << MARK_BITS | UNKNOWN, 1)));
    proposals = AliasTable.of(rows);
  }

  RateGroups groups() {
    return groups;
  }

  /** A row for each site. */
  AliasTable proposals() {
    return proposals;
  }

  Secretion secretion() {
    return secretion;
  }

  private List<Jump> row(JumpNetwork network, int site) {
    List<Jump> row = new ArrayList<>();
    int group = groups.of(site);
    for (Jump jump : network.jumpsFrom(site)) {
      int regrouping = groups.of(jump.target()) == group ? 0 : REGROUPING;
      int mark = network.needsReceptor(site, jump.target()) ? BINDING : regrouping;
      row.add(new Jump(jump.target() << MARK_BITS | mark, jump.rate()));
    }
    // A difference that only rounding makes is not worth a column.
    double idle = groups.rate(group) - network.exitRate(site);
    if (idle > 1e-14 * groups.rate(group)) {
      row.add(new Jump(site << MARK_BITS, idle));
    }
    return row;
  }
}
