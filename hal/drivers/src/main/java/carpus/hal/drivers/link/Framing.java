package carpus.hal.drivers.link;

import java.nio.ByteBuffer;

/** How a protocol marks its frames. */
@FunctionalInterface
public interface Framing {
  int NEED_MORE = 0;
  int NOT_A_FRAME = -1;

  /**
   * The length of the sound frame that starts at index 0 of {@code bytes}, or one of the two
   * constants. It may not ask for more than a bounded number of bytes.
   */
  int measure(ByteBuffer bytes);
}
