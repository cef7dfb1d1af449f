package carpus.simulator.emulator.board;

import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalInputBase;
import com.pi4j.io.gpio.digital.DigitalInputConfig;
import com.pi4j.io.gpio.digital.DigitalInputProviderBase;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalOutputBase;
import com.pi4j.io.gpio.digital.DigitalOutputConfig;
import com.pi4j.io.gpio.digital.DigitalOutputProviderBase;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.gpio.digital.DigitalStateChangeEvent;
import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiBase;
import com.pi4j.io.spi.SpiConfig;
import com.pi4j.io.spi.SpiProviderBase;
import java.util.Arrays;

/** Pi4J providers whose pins and bus are those of a {@link RemoteBoard}. */
final class RemoteProviders {
  private RemoteProviders() {}

  static final class Inputs extends DigitalInputProviderBase {
    private final RemoteBoard board;

    Inputs(RemoteBoard board) {
      super("emulated-input");
      this.board = board;
    }

    @Override
    public DigitalInput create(DigitalInputConfig config) {
      int pin = config.address();
      return new DigitalInputBase(this, config) {
        {
          board.watch(pin, level -> dispatch(new DigitalStateChangeEvent<>(this, level)));
        }

        @Override
        public DigitalState state() {
          return board.level(pin);
        }
      };
    }
  }

  static final class Outputs extends DigitalOutputProviderBase {
    private final RemoteBoard board;

    Outputs(RemoteBoard board) {
      super("emulated-output");
      this.board = board;
    }

    @Override
    public DigitalOutput create(DigitalOutputConfig config) {
      int pin = config.address();
      board.setLevel(pin, config.initialState());
      return new DigitalOutputBase(this, config) {
        @Override
        public DigitalOutput state(DigitalState level) {
          board.setLevel(pin, level);
          return super.state(level);
        }
      };
    }
  }

  static final class Spis extends SpiProviderBase {
    private final RemoteBoard board;

    Spis(RemoteBoard board) {
      super("emulated-spi");
      this.board = board;
    }

    @Override
    public Spi create(SpiConfig config) {
      return new SpiBase(this, config) {
        @Override
        public int transfer(byte[] write, int writeOffset, byte[] read, int readOffset, int count) {
          byte[] reply =
              board.transfer(Arrays.copyOfRange(write, writeOffset, writeOffset + count));
          if (reply == null) {
            return -1;
          }
          System.arraycopy(reply, 0, read, readOffset, count);
          return count;
        }

        @Override
        public int read() {
          byte[] one = new byte[1];
          return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] buffer, int offset, int count) {
          return transfer(new byte[count], 0, buffer, offset, count);
        }

        @Override
        public int write(byte value) {
          return write(new byte[] {value}, 0, 1);
        }

        @Override
        public int write(byte[] data, int offset, int count) {
          return transfer(data, offset, new byte[count], 0, count);
        }
      };
    }
  }
}
