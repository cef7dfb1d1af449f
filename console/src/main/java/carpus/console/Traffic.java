package carpus.console;

import io.javalin.config.JettyConfig;
import java.time.Duration;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.handler.EagerContentHandler;
import org.eclipse.jetty.server.handler.MinimumDataRateHandler;
import org.eclipse.jetty.server.handler.QoSHandler;

/** Keeps slow or stalled clients from taking the threads that STOP and a session need. */
final class Traffic {
  private static final long IDLE_MS = 10_000;
  private static final long LEAST_BYTES_A_SECOND = 100;

  /** Well under the server's 250 threads. */
  private static final int MAX_ORDINARY_REQUESTS = 64;

  private Traffic() {}

  static void limit(JettyConfig jetty) {
    jetty.modifyHttpConfiguration(http -> http.setIdleTimeout(IDLE_MS));
    jetty.modifyServer(server -> server.setHandler(handlers()));
  }

  private static Handler handlers() {
    var queue = new QoSHandler();
    queue.setMaxRequestCount(MAX_ORDINARY_REQUESTS);
    queue.setMaxSuspend(Duration.ofMillis(IDLE_MS));
    queue.excludePath("/api/stop", "/api/live", "/api/visit/act");
    // A request is given a thread only once its body is here. An upload is judged as it begins.
    var bodies =
        new EagerContentHandler(
            queue,
            new EagerContentHandler.RetainedContentLoaderFactory(
                Call.MAX_BODY_BYTES + 1, 0, false));
    bodies.excludePath("/api/stop", "/api/import", "/api/letters");
    return new MinimumDataRateHandler(bodies, LEAST_BYTES_A_SECOND, 0);
  }
}
