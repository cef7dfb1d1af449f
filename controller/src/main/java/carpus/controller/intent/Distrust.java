package carpus.controller.intent;

import java.util.Arrays;

/**
 * Turns judgements, each 10 ms apart, into stretches of doubt. One lasts until the noise has left
 * every window. If the noise comes again soon it lasts longer, so that beats and tugs join up.
 */
final class Distrust {
  private static final Doubt[] DOUBTS = Doubt.values();
  private static final int JUDGEMENTS_TO_BEGIN = 3;
  private static final int HOLD = 15;
  private static final int HOLD_IF_REPEATED = 70;
  private static final int REPEATED_WITHIN = 100;

  /** The cause and the electrode are those most often judged so in about the last second. */
  private static final double KEPT_SHARE = 0.99;

  private final double[] causeVotes = new double[DOUBTS.length];
  private final double[] electrodeVotes;
  private int inARow;
  private int left;
  private int sinceLast = REPEATED_WITHIN;
  private boolean repeated;

  Distrust(int electrodeCount) {
    electrodeVotes = new double[electrodeCount];
  }

  @SuppressWarnings("EnumOrdinal")
  void take(Doubt judged, int electrode) {
    fade(causeVotes);
    fade(electrodeVotes);
    inARow = judged == Doubt.NONE ? 0 : Math.min(JUDGEMENTS_TO_BEGIN, inARow + 1);
    if (inARow > 0) {
      causeVotes[judged.ordinal()]++;
      electrodeVotes[electrode]++;
    }
    if (inARow == JUDGEMENTS_TO_BEGIN) {
      repeated = left > 0 ? repeated : sinceLast < REPEATED_WITHIN;
      left = repeated ? HOLD_IF_REPEATED : HOLD;
      sinceLast = 0;
    } else if (left > 0) {
      left--;
    } else {
      sinceLast = Math.min(REPEATED_WITHIN, sinceLast + 1);
    }
  }

  Doubt doubt() {
    return left > 0 ? DOUBTS[leader(causeVotes)] : Doubt.NONE;
  }

  /** The noise is there now, and not only remembered. */
  boolean isNoisy() {
    return inARow == JUDGEMENTS_TO_BEGIN;
  }

  int electrode() {
    return leader(electrodeVotes);
  }

  void reset() {
    Arrays.fill(causeVotes, 0);
    Arrays.fill(electrodeVotes, 0);
    inARow = 0;
    left = 0;
    sinceLast = REPEATED_WITHIN;
  }

  private static void fade(double[] votes) {
    for (int i = 0; i < votes.length; i++) {
      // Numbers near the smallest that a double holds are slow to multiply.
      votes[i] = votes[i] < 1e-6 ? 0 : KEPT_SHARE * votes[i];
    }
  }

  private static int leader(double[] votes) {
    int best = 0;
    for (int i = 1; i < votes.length; i++) {
      best = votes[i] > votes[best] ? i : best;
    }
    return best;
  }
}
