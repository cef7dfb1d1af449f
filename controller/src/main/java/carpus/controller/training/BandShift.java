package carpus.controller.training;

import java.util.stream.IntStream;

/**
 * How a ring of electrodes sits on one day, against another. It moves values that come kind by
 * kind, and within a kind channel by channel.
 *
 * @param order the channel that each takes its values from, in a flipped band or with swapped leads
 * @param turn round the ring, in electrodes
 */
record BandShift(int[] order, double turn) {
  /** Fewer electrodes than this are placed on single muscles, and are no ring. */
  static final int LEAST_IN_RING = 5;

  static BandShift turned(int channelCount, double turn) {
    return new BandShift(IntStream.range(0, channelCount).toArray(), turn);
  }

  BandShift flipped() {
    int last = order.length - 1;
    return new BandShift(IntStream.rangeClosed(0, last).map(c -> order[last - c]).toArray(), turn);
  }

  BandShift swapped(int one, int other) {
    int[] changed = order.clone();
    changed[one] = order[other];
    changed[other] = order[one];
    return new BandShift(changed, turn);
  }

  /** The band is turned, and then its leads are put in their order. */
  double[] apply(double[] values) {
    double[] turned = turn(values, turn);
    double[] moved = new double[values.length];
    for (int f = 0; f < values.length; f++) {
      moved[f] = turned[source(f)];
    }
    return moved;
  }

  double[] undo(double[] values) {
    double[] ordered = new double[values.length];
    for (int f = 0; f < values.length; f++) {
      ordered[source(f)] = values[f];
    }
    return turn(ordered, -turn);
  }

  private int source(int index) {
    int channel = index % order.length;
    return index - channel + order[channel];
  }

  private double[] turn(double[] values, double electrodes) {
    int count = order.length;
    int whole = (int) Math.floor(electrodes);
    double part = electrodes - whole;
    double[] turned = new double[values.length];
    for (int c = 0; c < count; c++) {
      int from = Math.floorMod(c + whole, count);
      int next = (from + 1) % count;
      for (int kind = 0; kind < values.length; kind += count) {
        turned[kind + c] = (1 - part) * values[kind + from] + part * values[kind + next];
      }
    }
    return turned;
  }
}
