package carpus.hal.recordings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Made-up files in the layouts of labs' programs. In each text, the first EMG is 0.5, -1.5, 2.5 and
 * -3.5 at 500 Hz.
 */
final class LabSamples {
  static final Map<String, String> EXPORTS =
      Map.ofEntries(
          entry(
              "vicon-nexus",
              """
              Events
              100
              Subject,Context,Name,Time (s)
              Simulated,Left,Start,0.5

              Devices
              500
              ,,Plate - Force,Noraxon - Voltage,
              Frame,Sub Frame,Fx,Flexor,Extensor
              ,,N,V,V
              1,0,9,0.5,1
              1,1,9,-1.5,2
              1,2,9,2.5,3
              1,3,9,-3.5,4

              Trajectories
              100
              Frame,Sub Frame,X,Y,Z,X,Y,Z
              1,0,1,2,3,4,5,6
              """),
          entry(
              "delsys-discover",
              """
              Application:, Trigno Discover (1.6.4)
              Date/Time:, 1/1/2027 10:00:00 AM
              EMG 01 (1), , , , EMG 02 (2),
              sensor mode: 40, , , , sensor mode: 40,
              EMG 1 Time Series (s), EMG 1 (mV), ACC X Time Series (s), ACC X (G), EMG 1 Time Series (s), EMG 1 (mV)
              , 500 Hz, , 250 Hz, , 500 Hz
              , 0.002 s, , 0.004 s, , 0.002 s
              0, 0.5, 0, 1, 0, 1
              0.002, -1.5, 0.004, 1, 0.002, 2
              0.004, 2.5, , , 0.004, 3
              0.006, -3.5, , , 0.006, 4
              """),
          entry(
              "delsys-api",
              """
              (1)Avanti Sensor,,(2)Avanti Sensor
              EMG 1 (500.0),ACC X (250.0),EMG 1 (500.0)
              0.5,1,1
              -1.5,1,2
              2.5,,3
              -3.5,,4
              """),
          entry(
              "openbci-gui",
              """
              %OpenBCI Raw EEG Data
              %Number of channels = 2
              %Sample Rate = 500.0 Hz
              %First Column = SampleIndex
              0, 0.5, 1, 0.0, 10:00:00.100
              1, -1.5, 2, 0.0, 10:00:00.100
              2, 2.5, 3, 0.0, 10:00:00.100
              3, -3.5, 4, 0.0, 10:00:00.108
              """),
          entry(
              "opensignals",
              """
              # OpenSignals Text File Format
              # {"a": {"sampling rate": 500, "sensor": ["ECG", "EMG", "EMG"], "column": ["nSeq", "DI", "CH1", "CH2", "CH3"]}}
              # EndOfHeader
              0\t0\t7\t0.5\t1\t
              1\t0\t7\t-1.5\t2\t
              2\t0\t7\t2.5\t3\t
              3\t0\t7\t-3.5\t4\t
              """),
          entry(
              "biosppy",
              """
              # Simple Text Format
              # Sampling Rate (Hz):= 500.00
              # Labels:= EMG1\tEMG2
              0.5\t1
              -1.5\t2
              2.5\t3
              -3.5\t4
              """),
          entry(
              "labchart",
              """
              Interval=\t2 ms
              ChannelTitle=\tEMG flexor\tEMG extensor
              Range=\t2.000 V\t2.000 V
              UnitName=\tmV\tmV
              0\t0.5\t1\t#* Start
              0.002\t-1.5\t2
              0.004\t2.5\t3\t#1 Move
              0.006\t-3.5\t4
              """),
          entry(
              "biopac",
              """
              made-up.acq
              2 msec/sample
              3 channels
              EMG - EMG100C
              mV
              Trigger

              EMG (30 - 250 Hz)
              mV
              min\tCH1\tCH2\tCH40\t
              \t4\t4\t4\t
              0\t0.5\t0\t1\t
              3.3E-05\t-1.5\t0\t2\t
              6.7E-05\t2.5\t0\t3\t
              0.0001\t-3.5\t0\t4\t
              """),
          entry(
              "shimmer",
              """
              "sep=\t"
              S_Timestamp_Unix_CAL\tS_EMG_Status1_CAL\tS_EMG_CH1_UNCAL\tS_EMG_CH1_CAL\tS_EMG_CH2_CAL\t
              ms\tno_units\tno_units\tmV\tmV\t
              1.800000000000E12\t128\t5\t0.5\t1\t
              1.800000000002E12\t128\t5\t-1.5\t2\t
              1.800000000004E12\t128\t5\t2.5\t3\t
              1.800000000006E12\t128\t5\t-3.5\t4\t
              """),
          entry(
              "labview",
              """
              LabVIEW Measurement\t
              X_Columns\tNo
              ***End_of_Header***\t

              Channels\t2\t
              Y_Unit_Label\tVolts\tVolts
              Delta_X\t0.002000\t0.002000
              ***End_of_Header***\t\t
              X_Value\tEMG_0\tEMG_1\tComment
              \t0.5\t1\tA remark
              \t-1.5\t2

              Channels\t2\t
              Samples\t2\t2
              X_Value\tEMG_0\tEMG_1\tComment
              \t2.5\t3
              \t-3.5\t4
              """),
          entry(
              "opensim",
              """
              Made up
              inDegrees=no
              endheader
              time\temg_fcr\temg_ecr\tFlexCarpiRad\twrist_flex_r
              0\t0.5\t1\t1\t0.5
              0.002\t-1.5\t2\t1\t0.5
              0.004\t2.5\t3\t1\t0.5
              0.006\t-3.5\t4\t1\t0.5
              """));

  static final String WFDB_HEADER =
      """
      # Made up
      run 2 500 2
      run.dat %d 2(1)/uV 12 0 0 0 0 EMG a
      run.dat %<d 200 12 0 0 0 0 Force
      """;

  private LabSamples() {}

  /** Written by SciPy, h5py and openpyxl from made-up numbers. */
  static byte[] resource(String name) throws IOException {
    return Files.readAllBytes(Path.of("src/test/resources", name));
  }

  /**
   * Two frames of one marker, a force and an EMG of 1, 2, 3 and 4 at 500 Hz. The processor is 84,
   * 85 or 86.
   */
  static byte[] c3d(int processor, boolean real) {
    ByteBuffer file =
        ByteBuffer.allocate(1200)
            .order(processor == 86 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    DoubleConsumer decimal =
        value ->
            file.putInt(
                processor == 85
                    ? Integer.rotateLeft(Float.floatToIntBits((float) (4 * value)), 16)
                    : Float.floatToIntBits((float) value));
    IntConsumer word = value -> file.putShort((short) value);
    file.put(new byte[] {2, 'P'});
    IntStream.of(1, 4, 1, 2, 0).forEach(word);
    decimal.accept(real ? -1 : 1);
    IntStream.of(3, 2).forEach(word);
    decimal.accept(250);
    file.position(512).put(new byte[] {1, 'P', 1, (byte) processor});
    parameter(file, -1, "ANALOG", () -> {});
    parameter(file, 1, "USED", () -> file.put(new byte[] {2, 0}).putShort((short) 2));
    parameter(
        file,
        1,
        "OFFSET",
        () -> file.put(new byte[] {2, 1, 2}).putShort((short) 0).putShort((short) 10));
    parameter(
        file,
        1,
        "SCALE",
        () -> {
          file.put(new byte[] {4, 1, 2});
          DoubleStream.of(1, 0.5).forEach(decimal);
        });
    Map.of("LABELS", "Fz  FCR ", "UNITS", "N   V   ", "DESCRIPTIONS", "    Myon")
        .forEach(
            (name, text) ->
                parameter(
                    file,
                    1,
                    name,
                    () -> file.put(new byte[] {-1, 2, 4, 2}).put(text.getBytes(UTF_8))));
    file.position(1024);
    IntStream.of(0, 0, 0, 0, 7, 12, 7, 14, 0, 0, 0, 0, 7, 16, 7, 18)
        .forEach(real ? decimal::accept : word);
    return Arrays.copyOf(file.array(), file.position());
  }

  private static void parameter(ByteBuffer file, int group, String name, Runnable content) {
    int next =
        file.put((byte) name.length()).put((byte) group).put(name.getBytes(UTF_8)).position();
    file.putShort((short) 0);
    content.run();
    file.put((byte) 0).putShort(next, (short) (file.position() - next));
  }
}
