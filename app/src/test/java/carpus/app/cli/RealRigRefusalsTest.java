package carpus.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import carpus.app.Lab;
import carpus.app.emulation.Emulation;
import carpus.app.hardware.Hardware;
import carpus.app.hardware.RigFile;
import carpus.app.hardware.RobotKeys;
import carpus.app.rig.RigChoice;
import carpus.app.rig.Source;
import carpus.hal.Side;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledOnOs(OS.LINUX)
class RealRigRefusalsTest {
  @TempDir Path folder;

  /** Each row spoils one thing about a rig that is otherwise ready. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          tested = true            | tested = false          | ``                              | have not been tested
          (?s)\\[safety].*         | ``                      | ``                              | needs a stop button and an enable line
          zero_counts.*            | ``                      | ``                              | zero and end stops are not known
          flexion_deg_per_volt.*   | ``                      | ``                              | goniometer is not calibrated
          side = "right"           | sid = "right"           | ``                              | Did you mean "robot.side"
          side = "right"           | side = right            | ``                              | rig.toml: line 19
          55.0]                    | 22.0]                   | ``                              | above this rig's ceiling of 17
          2100]                    | 3900]                   | ``                              | passes the end of its turn
          signs =                  | posture="thumb-up"\\nsigns= | ``                          | set up for the thumb-up posture
          emulated_board.*         | ``                      | ``                              | Run on a Raspberry Pi
          version = 1              | version = 3             | ``                              | Upgrade Carpus
          ``                       | ``                      | ` --fault jam@1`                | --fault is refused with a real device
          ``                       | ``                      | ` --fast`                       | --fast cannot hurry
          ``                       | ``                      | ` --emg sim`                    | cannot be put in a real robot
          ``                       | ``                      | ` --model src/test/resources/formats/model-1.json` | names its patient and side
          """)
  void aRealRobotDoesNotStartOnARigThatIsNotReady(
      String pattern, String replacement, String flags, String complaint) throws IOException {
    assumeFalse(
        complaint.contains("Raspberry") && Files.exists(Path.of("/dev/gpiochip0")),
        "this would open real pins");
    try (Emulation emulation = emulation("rig")) {
      String rig =
          pattern.isEmpty()
              ? emulation.rigFile()
              : emulation.rigFile().replaceFirst(pattern, replacement.replace("\\n", "\n"));
      assertThat(run(rig, flags).exits(2).err()).contains(complaint).hasLineCount(1);
    }
  }

  @Test
  void servosThatHavePowerWithoutTheEnableLineAreRefused() throws IOException {
    try (Emulation rig = emulation("rig");
        Emulation alwaysPowered = emulation("dynamixel")) {
      String refusal = "";
      // A pause of this machine can make the servos miss the one question.
      for (int attempt = 0;
          attempt < 5 && !refusal.contains("although the enable line is off");
          attempt++) {
        refusal = run(rig.rigFile(), " --robot dynamixel:" + alwaysPowered.address()).err();
      }
      assertThat(refusal).contains("although the enable line is off");
    }
  }

  @Test
  void aModelThatDoesNotFitNamesTheRealAmplifier() throws IOException {
    try (Emulation myo = emulation("myo")) {
      assertThat(
              run(myo.rigFile(), " --model src/test/resources/formats/model-1.json").exits(2).err())
          .startsWith("carpus: myo: has 8 EMG channels");
    }
  }

  @Test
  void everyExampleRigFileHasOnlyKnownKeys() throws IOException {
    Files.writeString(folder.resolve("secret.txt"), "a secret for tests only");
    try (Stream<Path> examples = Files.list(Path.of("../examples/rigs"));
        Emulation emulation = emulation("rig")) {
      for (Path example : examples.toList()) {
        String text =
            Files.readString(example)
                .replace("HOST:PORT", "127.0.0.1:1")
                .replace("HOST", "127.0.0.1")
                .replace("/dev/", folder + "/")
                .replaceFirst("version = 1", "emulated_board = \"" + emulation.address() + "\"");
        RigFile rig = RigFile.read(Files.writeString(folder.resolve("rig.toml"), text));
        assertThat(RigChoice.of(rig, null, 1).hasRealDevice()).isTrue();
        if (!rig.driver(RigFile.EMG).equals("lsl")) {
          try (var hardware = new Hardware(rig)) {
            assertThat(hardware.newAmplifier().health().device())
                .startsWith(rig.driver(RigFile.EMG));
          }
        }
        rig.device(RigFile.ROBOT)
            .ifPresent(device -> assertThat(RobotKeys.of(rig).found()).isNull());
      }
    }
  }

  private Carpus run(String rig, String flags) throws IOException {
    Files.writeString(folder.resolve("rig.toml"), rig);
    Files.writeString(folder.resolve("p.json"), Lab.json("passive", "'directions': [4]"));
    return Carpus.run(folder, "run --prescription ~/p.json --rig ~/rig.toml" + flags);
  }

  private static Emulation emulation(String device) throws IOException {
    var emulation =
        new Emulation(
            new Emulation.Options(
                device, "ads131m08", new Source.Simulated(null), Side.RIGHT, 1, null, line -> {}));
    emulation.world().start();
    return emulation;
  }
}
