package carpus.hal.drivers;

import carpus.hal.BadInputException;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * One device, served by a thread of its own. On any failure it disconnects, waits and tries again.
 * The wait is longer than the supervisor's patience, so no failure can pass without a fault.
 */
public abstract class Driver implements AutoCloseable {
  private static final long RETRY_NANOS = 200_000_000;
  private static final long CLOSE_MILLIS = 1000;
  private static final long CAUSE_LIFE_NANOS = 2_000_000_000;

  protected final Meter meter = new Meter();

  private final String name;
  private final Thread thread;
  private final CountDownLatch firstTry = new CountDownLatch(1);
  private volatile boolean connected;
  private long lostNanos = System.nanoTime() - CAUSE_LIFE_NANOS;
  private volatile long connectedNanos;
  private volatile boolean hasConnected;
  private volatile boolean closing;
  private volatile @Nullable String problem;

  /** {@code name} says which device this is, in every message about it. */
  protected Driver(String name) {
    this.name = name;
    thread = new Thread(this::serve, "carpus " + name);
    thread.setDaemon(true);
  }

  /** Opens the link, sets the device up and restarts the meter. It must end in bounded time. */
  protected abstract void connect() throws IOException;

  /** Handles what has arrived, waiting a few milliseconds at most. */
  protected abstract void poll() throws IOException;

  /** Leaves the device idle and closes the link. It follows every connect, even a failed one. */
  protected abstract void disconnect() throws IOException;

  /** Starts, and returns once connected. A device that cannot be reached is refused. */
  public void open() {
    start();
    try {
      firstTry.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (!hasConnected) {
      close();
      throw new BadInputException(name + ": " + problem);
    }
  }

  /** Starts without waiting, for a device that may have no power yet. */
  protected final void start() {
    thread.start();
  }

  public Health health() {
    return meter.health(name, connected, (System.nanoTime() - connectedNanos) / 1e9, problem);
  }

  /** Returns within a second. A port that hangs in closing is left to its daemon thread. */
  @Override
  public void close() {
    closing = true;
    wake();
    try {
      thread.join(CLOSE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  protected final boolean isClosing() {
    return closing;
  }

  /** Cuts short a {@code LockSupport.parkNanos} in {@link #poll}. The tick may call it. */
  protected final void wake() {
    LockSupport.unpark(thread);
  }

  private void serve() {
    while (!closing) {
      try {
        connect();
        connectedNanos = System.nanoTime();
        connected = true;
        hasConnected = true;
        firstTry.countDown();
        while (!closing) {
          poll();
          meter.checkAlive(System.nanoTime());
        }
      } catch (IOException | RuntimeException | LinkageError e) {
        note(e instanceof IOException ? e.getMessage() : e.toString());
      }
      connected = false;
      leave();
      firstTry.countDown();
      long retryNanos = System.nanoTime() + RETRY_NANOS;
      while (!closing && System.nanoTime() - retryNanos < 0) {
        LockSupport.parkNanos(RETRY_NANOS / 10);
      }
    }
  }

  /** What ended a connection says more than the failed tries that follow at once. */
  private void note(@Nullable String trouble) {
    if (connected) {
      lostNanos = System.nanoTime();
    }
    if (connected || System.nanoTime() - lostNanos > CAUSE_LIFE_NANOS) {
      problem = trouble;
    }
  }

  private void leave() {
    try {
      disconnect();
    } catch (IOException | RuntimeException | LinkageError e) {
      // A device that has gone cannot be told goodbye; why it went is the better message.
      problem = Objects.requireNonNullElse(problem, e.toString());
    }
  }
}
