package org.morphosim.sim.internal.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.morphosim.sim.internal.random.BulkRandom;

/**
 * Individual molecules, in primitive arrays of 21 bytes each. A molecule keeps one slot for life,
 * and the slot is then reused.
 */
public final class Molecules {
  private static final int PAGE_BITS = 10;
  private static final int PAGE = 1 << PAGE_BITS;

  private final int sink;
  private final @Nullable Tracker tracker;

  private int[] sites = new int[0];
  private byte[] visible = new byte[0];

  /** Ids and birth times are seldom read, so they lie in pages that never need copying. */
  private long[][] ids = new long[0][];

  private double[][] births = new double[0][];

  private int[] vacant = new int[PAGE];
  private int vacancies;
  private int slots;
  private long created;
  private long degraded;

  Molecules(int sink, @Nullable Tracker tracker) {
    this.sink = sink;
    this.tracker = tracker;
  }

  /** One more than the highest slot ever used. */
  public int slots() {
    return slots;
  }

  /** How many are alive, bleached ones included. */
  public int count() {
    return (int) (created - degraded);
  }

  public boolean isAlive(int slot) {
    return sites[slot] != sink;
  }

  public int site(int slot) {
    return sites[slot];
  }

  public long id(int slot) {
    return ids[slot >> PAGE_BITS][slot & (PAGE - 1)];
  }

  /** The slots of the living molecules whose id is a multiple of a power of two. */
  public IntStream withIdsDivisibleBy(int powerOfTwo) {
    IntStream.Builder found = IntStream.builder();
    for (int first = 0; first < slots; first += PAGE) {
      long[] page = ids[first >> PAGE_BITS];
      for (int i = 0; i < Math.min(PAGE, slots - first); i++) {
        if ((page[i] & (powerOfTwo - 1)) == 0 && isAlive(first + i)) {
          found.add(first + i);
        }
      }
    }
    return found.build();
  }

  /** When it was secreted or released; zero for a molecule of a steady start. */
  public double birthTime(int slot) {
    return births[slot >> PAGE_BITS][slot & (PAGE - 1)];
  }

  public boolean isVisible(int slot) {
    return visible[slot] != 0;
  }

  long created() {
    return created;
  }

  /** Adds a molecule to a site, and returns its slot. */
  int add(int site, double time, boolean shown) {
    int slot = vacancies > 0 ? vacant[--vacancies] : newSlot();
    ids[slot >> PAGE_BITS][slot & (PAGE - 1)] = created++;
    births[slot >> PAGE_BITS][slot & (PAGE - 1)] = time;
    visible[slot] = (byte) (shown ? 1 : 0);

    sites[slot] = site;
    report(slot, site, time);
    return slot;
  }

  /** Stores a molecule's site. It keeps its slot even if that is the sink. */
  void place(int slot, int site) {
    if (site == sink && isAlive(slot)) {
      degraded++;
    }
    sites[slot] = site;
  }

  /** Puts a molecule in the sink, and lets the next new molecule take its slot. */
  void remove(int slot) {
    place(slot, sink);
    if (vacancies == vacant.length) {
      vacant = Arrays.copyOf(vacant, vacancies + vacancies / 2);
    }
    vacant[vacancies++] = slot;
  }

  /** Stores a molecule's site, or removes it if that is the sink. */
  void settle(int slot, int site) {
    if (site == sink) {
      remove(slot);
    } else {
      sites[slot] = site;
    }
  }

  boolean areTracked() {
    return tracker != null;
  }

  /** Tells the tracker, if there is one, where a molecule is at a time. */
  void report(int slot, int site, double time) {
    if (tracker != null) {
      tracker.record(id(slot), time, site, isVisible(slot));
    }
  }

  /** Bleaches molecules in the lit sites, and hands over the site of each. */
  void bleach(BitSet lit, double survival, double time, BulkRandom random, IntConsumer bleached) {
    for (int slot = 0; slot < slots; slot++) {
      if (lit.get(sites[slot]) && isVisible(slot) && random.nextDouble() >= survival) {
        visible[slot] = 0;
        bleached.accept(sites[slot]);
        report(slot, sites[slot], time);
      }
    }
  }

  private int newSlot() {
    if (slots % PAGE == 0) {
      addPage();
    }
    return slots++;
  }

  private void addPage() {
    int page = slots / PAGE;
    if (page == ids.length) {
      int pages = page + page / 2 + 1;
      ids = Arrays.copyOf(ids, pages);
      births = Arrays.copyOf(births, pages);
      sites = Arrays.copyOf(sites, Math.multiplyExact(pages, PAGE));
      visible = Arrays.copyOf(visible, sites.length);
    }
    ids[page] = new long[PAGE];
    births[page] = new double[PAGE];
  }
}
