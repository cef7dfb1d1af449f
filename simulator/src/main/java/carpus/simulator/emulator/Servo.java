package carpus.simulator.emulator;

import carpus.hal.Plane;
import carpus.hal.drivers.dynamixel.Item;
import carpus.hal.drivers.dynamixel.Packet;
import carpus.hal.drivers.dynamixel.ServoSetup;
import carpus.hal.drivers.link.Bytes;
import carpus.simulator.robot.Wrist;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** One XM430-W350's control table and motor. */
final class Servo {
  private static final int TABLE_BYTES = 147;
  private static final int FIRST_RAM_ADDRESS = 64;
  private static final int MAX_CURRENT = 1193;
  private static final int BAD_RANGE = 4;
  private static final int OVER_LIMIT = 6;
  private static final int NO_ACCESS = 7;
  private static final double UNITS_PER_COUNT = 4.6;
  private static final double UNITS_PER_DEG_S = 0.8;
  private static final double COUNTS_PER_STEP_PER_UNIT =
      1.374 * Item.COUNTS_PER_TURN / 360 * Wrist.STEP_S;
  private static final Set<Item> READ_ONLY =
      EnumSet.of(
          Item.MODEL_NUMBER,
          Item.FIRMWARE_VERSION,
          Item.HARDWARE_ERROR,
          Item.PRESENT_CURRENT,
          Item.PRESENT_VELOCITY,
          Item.PRESENT_POSITION);

  private final byte[] table = new byte[TABLE_BYTES];
  private int quietMillis;
  private double profileCounts;

  /** With the factory's settings, apart from its ID. */
  Servo(int id) {
    Map.of(
            Item.MODEL_NUMBER,
            ServoSetup.USUAL_MODEL,
            Item.FIRMWARE_VERSION,
            45,
            Item.ID,
            id,
            Item.BAUD_RATE,
            1,
            Item.RETURN_DELAY,
            250,
            Item.OPERATING_MODE,
            3,
            Item.CURRENT_LIMIT,
            MAX_CURRENT,
            Item.SHUTDOWN,
            52)
        .forEach(this::set);
    restart();
  }

  int get(Item item) {
    return item.get(table, item.address);
  }

  void restart() {
    Arrays.fill(table, FIRST_RAM_ADDRESS, TABLE_BYTES, (byte) 0);
    set(Item.GOAL_CURRENT, get(Item.CURRENT_LIMIT));
  }

  /** Shuts down as on an overload, until restarted. */
  void overload() {
    set(Item.HARDWARE_ERROR, 0x20);
    set(Item.TORQUE_ENABLE, 0);
  }

  void heardTraffic() {
    quietMillis = 0;
  }

  byte[] status(int error, byte[] data) {
    return new Packet(
            get(Item.ID),
            Packet.STATUS,
            Bytes.join(Bytes.of(error | (get(Item.HARDWARE_ERROR) == 0 ? 0 : 0x80)), data))
        .encode();
  }

  byte[] read(int address, int count) {
    return address + count > TABLE_BYTES
        ? status(NO_ACCESS, new byte[0])
        : status(0, Arrays.copyOfRange(table, address, address + count));
  }

  /** Returns the error number. */
  int write(int address, byte[] data) {
    Item item =
        Stream.of(Item.values())
            .filter(known -> known.address == address && known.size == data.length)
            .findFirst()
            .orElse(null);
    if (item == null || READ_ONLY.contains(item) || (address < FIRST_RAM_ADDRESS && isOn())) {
      return NO_ACCESS;
    }
    int value = item.get(data, 0);
    if (hasExpired() && (item == Item.GOAL_CURRENT || item == Item.GOAL_POSITION)) {
      return BAD_RANGE;
    }
    if (item == Item.GOAL_CURRENT && Math.abs(value) > get(Item.CURRENT_LIMIT)) {
      return OVER_LIMIT;
    }
    set(item, item == Item.TORQUE_ENABLE && get(Item.HARDWARE_ERROR) != 0 ? 0 : value);
    if (item == Item.OPERATING_MODE) {
      set(Item.GOAL_CURRENT, get(Item.CURRENT_LIMIT));
      set(Item.PROFILE_ACCELERATION, 0);
      set(Item.PROFILE_VELOCITY, 0);
    }
    return 0;
  }

  /** Runs for a millisecond at a position, and returns the torque. */
  double step(int counts, double speedDegS) {
    set(Item.PRESENT_POSITION, counts + get(Item.HOMING_OFFSET));
    set(Item.PRESENT_VELOCITY, (int) (speedDegS / 1.374));
    int watchdog = get(Item.BUS_WATCHDOG);
    if (isOn()
        && watchdog > 0
        && !hasExpired()
        && ++quietMillis >= watchdog * Item.WATCHDOG_STEP_MILLIS) {
      set(Item.BUS_WATCHDOG, Item.WATCHDOG_EXPIRED);
      profileCounts = counts;
    }
    if (!isOn()) {
      profileCounts = counts;
    } else if (!hasExpired()) {
      double reach =
          get(Item.PROFILE_VELOCITY) == 0
              ? Double.POSITIVE_INFINITY
              : get(Item.PROFILE_VELOCITY) * COUNTS_PER_STEP_PER_UNIT;
      profileCounts +=
          Plane.clamp(
              get(Item.GOAL_POSITION) - get(Item.HOMING_OFFSET) - profileCounts, -reach, reach);
    }
    int cap =
        !isOn()
            ? 0
            : get(Item.OPERATING_MODE) == Item.CURRENT_BASED_POSITION
                ? Math.abs(get(Item.GOAL_CURRENT))
                : MAX_CURRENT;
    set(
        Item.PRESENT_CURRENT,
        (int)
            Plane.clamp(
                UNITS_PER_COUNT * (profileCounts - counts) - UNITS_PER_DEG_S * speedDegS,
                -cap,
                cap));
    return get(Item.PRESENT_CURRENT) * ServoSetup.USUAL_NM_PER_UNIT;
  }

  boolean isOn() {
    return get(Item.TORQUE_ENABLE) == 1;
  }

  boolean hasExpired() {
    return get(Item.BUS_WATCHDOG) == Item.WATCHDOG_EXPIRED;
  }

  private void set(Item item, int value) {
    System.arraycopy(item.bytes(value), 0, table, item.address, item.size);
  }
}
