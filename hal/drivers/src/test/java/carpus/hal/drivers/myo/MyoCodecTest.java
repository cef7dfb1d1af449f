package carpus.hal.drivers.myo;

import static org.assertj.core.api.Assertions.assertThat;

import carpus.hal.drivers.Hex;
import carpus.hal.drivers.link.Bytes;
import java.util.List;
import org.junit.jupiter.api.Test;

class MyoCodecTest {
  private static final String ADDRESS = "12C4169A3AFA";

  @Test
  void commandsAreBuiltAsWorked() {
    assertThat(Bgapi.END_PROCEDURE.frame()).isEqualTo(Hex.of("00000604"));
    assertThat(Bgapi.DISCONNECT.frame(Bytes.of(0))).isEqualTo(Hex.of("00010300 00"));
    assertThat(Bgapi.DISCOVER.frame(Bytes.of(1))).isEqualTo(Hex.of("00010602 01"));
    assertThat(MyoProtocol.connect(Hex.of(ADDRESS)))
        .isEqualTo(Hex.of("000F0603" + ADDRESS + "00 0600 0600 4000 0000"));
    assertThat(MyoProtocol.read(0, MyoProtocol.FIRMWARE_HANDLE))
        .isEqualTo(Hex.of("00030404 00 1700"));
    assertThat(MyoProtocol.write(0, 0x2C, 1, 0)).isEqualTo(Hex.of("00060405 00 2C00 02 0100"));
    assertThat(MyoProtocol.write(0, MyoProtocol.COMMAND_HANDLE, 1, 3, 2, 0, 0))
        .isEqualTo(Hex.of("00090405 00 1900 05 0103020000"));
    assertThat(MyoProtocol.write(0, MyoProtocol.COMMAND_HANDLE, 9, 1, 1))
        .isEqualTo(Hex.of("00070405 00 1900 03 090101"));
  }

  @Test
  void theDonglesSideOfAConnectionIsRead() {
    List<byte[]> frames =
        Hex.scan(
            Bgapi::measure,
            Hex.of(
                """
                00020602 0000
                802A0600 C700 12C4169A3AFA 00FF 1F 09084D796F0000000000 020106 1106 4248124A7F2C4847B9DE04A9010006D5
                00020604 0000   00030603 000000   80100300 0005 12C4169A3AFA 00 0600 4000 0000 FF
                00030404 000000   800D0405 00 1700 00 08 0100 0500 B207 0200
                00030405 000000   80050401 00 0000 2C00
                80150405 00 2B00 01 10 01FF02FE7F800005 03FD04FC0AF60006   80030304 00 0802
                """));
    List<Bgapi> kinds =
        List.of(
            Bgapi.DISCOVER,
            Bgapi.ADVERTISEMENT,
            Bgapi.END_PROCEDURE,
            Bgapi.CONNECT,
            Bgapi.CONNECTED,
            Bgapi.READ,
            Bgapi.VALUE,
            Bgapi.WRITE,
            Bgapi.COMPLETED,
            Bgapi.VALUE,
            Bgapi.DISCONNECTED);
    assertThat(frames).zipSatisfy(kinds, (frame, kind) -> assertThat(kind.matches(frame)).isTrue());
    assertThat(frames).filteredOn(MyoProtocol::isMyo).containsExactly(frames.get(1));
    assertThat(MyoProtocol.sample(Bgapi.payload(frames.get(9)), 0))
        .containsExactly(1, -1, 2, -2, 127, -128, 0, 5);
    assertThat(MyoProtocol.sample(Bgapi.payload(frames.get(9)), 1))
        .containsExactly(3, -3, 4, -4, 10, -10, 0, 6);
  }
}
