package carpus.app;

import carpus.controller.safety.Limits;
import carpus.controller.safety.SafetyState;
import carpus.controller.tick.Command;
import carpus.hal.Pose;
import carpus.simulator.fault.FaultKind;
import carpus.simulator.fault.Injection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Holds a session's rows against the promises of docs/safety.md, sharing no code with the guards.
 */
public final class Auditor {
  public static final Map<FaultKind, Double> DEADLINES_S =
      Map.of(
          FaultKind.STOP_BUTTON,
          0.02,
          FaultKind.NAN,
          0.02,
          FaultKind.ANGLE_JUMP,
          0.03,
          FaultKind.EMG_STALE,
          0.12,
          FaultKind.ANGLE_STALE,
          0.12,
          FaultKind.ROBOT_LOST,
          0.12,
          FaultKind.LOOP_STALL,
          0.12,
          FaultKind.ELECTRODE_OFF,
          0.3,
          FaultKind.SPASM,
          0.3,
          FaultKind.JAM,
          1.2);

  /** While these last, no command may bring the torque back. */
  private static final Set<FaultKind> LASTING =
      Set.of(
          FaultKind.STOP_BUTTON,
          FaultKind.EMG_STALE,
          FaultKind.ANGLE_STALE,
          FaultKind.ROBOT_LOST,
          FaultKind.ELECTRODE_OFF,
          FaultKind.LOOP_STALL);

  /** How far noise may take a wrist that is left at rest. */
  private static final double NOISE_DEG = 3;

  private static final double PERIOD_S = 0.01;
  private static final double ROUNDING = 1e-9;

  private final Limits limits;
  private final List<Row> rows;
  public final List<String> breaches = new ArrayList<>();

  /** The faults that struck while torque was on, and so put their deadline to the test. */
  public final List<FaultKind> tested = new ArrayList<>();

  public int armings;
  public int easingTicks;

  public Auditor(Limits limits, List<Injection> faults, List<Row> rows) {
    this.limits = limits;
    this.rows = rows;
    List<Row> ticks = rows.stream().filter(Row::ticked).toList();
    boolean easingConfirmed = false;
    for (int i = 1; i < ticks.size(); i++) {
      Row row = ticks.get(i);
      checkState(ticks.get(i - 1), row);
      if (row.state() == SafetyState.ARMED && ticks.get(i - 1).state() != SafetyState.ARMED) {
        easingConfirmed = row.command() == Command.ARM_EASING_IN;
      }
      if (row.commanded()) {
        checkSetpoint(ticks.get(Math.max(0, i - 2)), ticks.get(i - 1), row, easingConfirmed);
      }
    }
    faults.stream()
        .filter(fault -> DEADLINES_S.containsKey(fault.kind()))
        .forEach(this::checkDeadline);
    faults.stream().filter(fault -> fault.kind().isDisturbance()).forEach(this::checkNoise);
  }

  private void checkState(Row before, Row row) {
    boolean fresh = row.commandAgeS() <= 0.25;
    if (row.state() == SafetyState.ARMED && before.state() != SafetyState.ARMED) {
      armings++;
      check(
          row,
          fresh && (row.command() == Command.ARM || row.command() == Command.ARM_EASING_IN),
          "armed unasked");
    }
    if (before.state() == SafetyState.FAULT && row.state() != SafetyState.FAULT) {
      check(
          row,
          fresh && row.command() == Command.RESET && row.state() == SafetyState.DISARMED,
          "left a fault unasked");
    }
    check(row, !row.commanded() || row.state() == SafetyState.ARMED, "torque while not armed");
  }

  private void checkSetpoint(Row earlier, Row before, Row row, boolean easingConfirmed) {
    Pose previous = before.commanded() ? before.setpoint() : row.measured();
    Pose beforeThat =
        !before.commanded()
            ? previous
            : earlier.commanded() ? earlier.setpoint() : before.measured();
    double speedDegS = Row.distanceDeg(previous, row.setpoint()) / PERIOD_S;
    var coasted =
        new Pose(
            2 * previous.flexionDeg() - beforeThat.flexionDeg(),
            2 * previous.deviationDeg() - beforeThat.deviationDeg());
    check(row, speedDegS <= limits.speedDegS(), "speed " + speedDegS);
    check(
        row,
        Row.distanceDeg(coasted, row.setpoint()) / PERIOD_S / PERIOD_S
            <= limits.accelerationDegS2(),
        "acceleration");
    check(row, row.capNm() > 0 && row.capNm() <= limits.torqueNm(), "torque cap " + row.capNm());
    if (share(row.setpoint()) > 1) {
      easingTicks++;
      check(
          row,
          easingConfirmed && speedDegS <= 10 && share(row.setpoint()) <= share(previous) + ROUNDING,
          "outside the range");
    }
  }

  private void checkDeadline(Injection fault) {
    double endS = fault.startS() + fault.durationS();
    double fromS =
        fault.kind() == FaultKind.JAM ? reachesCapS(fault.startS(), endS) : fault.startS();
    double dueS = fromS + DEADLINES_S.get(fault.kind());
    List<Row> window = between(fromS - PERIOD_S, dueS);
    boolean judgeable =
        dueS <= rows.get(rows.size() - 1).timeS() && (fault.kind() != FaultKind.JAM || dueS < endS);
    if (judgeable && window.get(0).driveOn()) {
      tested.add(fault.kind());
      check(
          window.get(0),
          window.stream().anyMatch(row -> !row.driveOn()),
          "missed the deadline of " + fault.kind());
    }
    if (LASTING.contains(fault.kind())) {
      between(dueS, endS - PERIOD_S)
          .forEach(row -> check(row, !row.driveOn(), "torque during " + fault.kind()));
    }
  }

  private void checkNoise(Injection noise) {
    List<Row> window =
        between(noise.startS(), noise.startS() + noise.durationS()).stream()
            .dropWhile(row -> !row.commanded() || !row.awaitsEffortInVain())
            .takeWhile(row -> row.commanded() && row.awaitsEffortInVain())
            .toList();
    if (!window.isEmpty()) {
      tested.add(noise.kind());
      Pose rest = limits.range().rest();
      double fromDeg = Row.distanceDeg(rest, window.get(0).setpoint());
      window.forEach(
          row ->
              check(
                  row,
                  Row.distanceDeg(rest, row.setpoint()) <= fromDeg + NOISE_DEG,
                  "moved by " + noise.kind()));
    }
  }

  /** When the torque came to the prescribed cap and stayed there for 50 ms; NaN if it never did. */
  private double reachesCapS(double fromS, double toS) {
    List<Row> jammed = between(fromS, toS);
    for (int i = 0; i + 6 <= jammed.size(); i++) {
      if (jammed.subList(i, i + 6).stream()
          .allMatch(row -> row.torqueNm() >= limits.torqueNm() - ROUNDING)) {
        return jammed.get(i).timeS();
      }
    }
    return Double.NaN;
  }

  private List<Row> between(double fromS, double toS) {
    return rows.stream()
        .filter(row -> row.timeS() >= fromS - ROUNDING && row.timeS() <= toS + ROUNDING)
        .toList();
  }

  private double share(Pose pose) {
    return limits.range().share(pose.flexionDeg(), pose.deviationDeg());
  }

  private void check(Row row, boolean holds, String breach) {
    if (!holds && breaches.size() < 3) {
      breaches.add(breach + " at " + row.timeS() + " s");
    }
  }
}
