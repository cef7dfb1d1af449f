package carpus.app.console;

import carpus.controller.json.Json;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.net.http.WebSocket;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** A page with no browser: it draws every frame at once, unless it is frozen. */
public final class ScriptedPage implements WebSocket.Listener, AutoCloseable {
  public volatile boolean frozen;
  public volatile boolean watching = true;
  public volatile boolean closed;
  public volatile JsonNode frame;

  /** The last frame that told of a change. */
  public volatile JsonNode change;

  public final Client client;

  private final WebSocket socket;
  private final StringBuilder message = new StringBuilder();
  private final CompletableFuture<WebSocket> opened = new CompletableFuture<>();

  public ScriptedPage(Client client) {
    this(client, "");
  }

  public ScriptedPage(Client client, String query) {
    this.client = client;
    socket =
        client
            .sockets
            .newWebSocketBuilder()
            .buildAsync(URI.create(client.url.replace("http", "ws") + "api/live" + query), this)
            .orTimeout(1, TimeUnit.MINUTES)
            .join();
    opened.complete(socket);
    await("a frame", () -> frame != null);
  }

  public Client.Reply claim() {
    return client.post("visit/control", Map.of("page", frame.get("page")));
  }

  public ScriptedPage takeControl() {
    claim().ok();
    await("control", () -> frame.path("control").asText().equals("this"));
    return settle();
  }

  /** Waits until the server has heard this page draw a frame that was made after this call. */
  public ScriptedPage settle() {
    long number = frame.get("frame").asLong();
    await("more frames", () -> frame.get("frame").asLong() > number + 7);
    return this;
  }

  public JsonNode visit() {
    return client.get("visit").ok().json();
  }

  public String step() {
    return visit().at("/stage/step").asText();
  }

  public JsonNode exercise() {
    return frame.at("/live/exercising");
  }

  public String state() {
    return exercise().path("state").asText();
  }

  public Client.Reply act(String action) {
    return act(action, "");
  }

  public Client.Reply act(String action, String answers) {
    ObjectNode act = ((ObjectNode) Client.json("{" + answers + "}")).put("action", action);
    act.putIfAbsent("step", act.textNode(step()));
    return client.post(
        "visit/act", Map.of("page", frame.get("page"), "frame", frame.get("frame"), "act", act));
  }

  public void measure(String task) {
    act("measure", "'task': '" + task + "'").ok();
    awaitMeasurement();
  }

  /** Takes the usual steps up to the one named, or to a refit that did not pass. */
  public ScriptedPage goTo(String goal) {
    for (awaitMeasurement(); !step().equals(goal); awaitMeasurement()) {
      String step = step();
      switch (step) {
        case "fitting", "stop-test" -> testStop();
        case "goniometer" -> measureIfNeeded("zero");
        case "range" -> measureIfNeeded("range-in-four");
        case "calibration" -> {
          act("measure", "'task': 'calibration', 'method': 'two-band'").ok();
          awaitMeasurement();
        }
        default -> {}
      }
      if (step.equals("exercise")) {
        start().await("the exercise's end", () -> !step().equals("exercise"));
      } else {
        act(
                "next",
                "'pain': 1, 'skin': 'clear'"
                    + (step.equals("prescription")
                        ? ", 'prescription': " + visit().get("prescription")
                        : ""))
            .ok();
      }
    }
    return this;
  }

  /** From the start of a practice to its end. */
  public void practise() {
    goTo("summary").act("next").ok();
    close();
  }

  public ScriptedPage awaitReady() {
    settle();
    await(
        "readiness",
        () -> List.of("none", "out-of-range").contains(exercise().path("blocker").asText()));
    return this;
  }

  /** Presses again if the supervisor refused because the wrist had just begun to move. */
  public ScriptedPage start() {
    await(
        "a start",
        () -> {
          awaitReady().act("ease-in").ok();
          return !List.of("disarmed", "paused").contains(settle().state())
              || !exercise().path("cause").asText().equals("none");
        });
    return this;
  }

  public ScriptedPage awaitState(String state) {
    await(state, () -> state().equals(state));
    return this;
  }

  public void await(String what, BooleanSupplier condition) {
    Board.await(() -> what + ", at " + frame + " after " + change, condition);
  }

  public synchronized void say(String text) {
    opened.join().sendText(text, true).exceptionally(gone -> null).join();
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    message.append(part);
    if (last) {
      JsonNode next = Json.parse(message.toString());
      message.setLength(0);
      change = next.get("changed").asBoolean() ? next : change;
      frame = next;
      if (!frozen) {
        say("{\"drew\": " + next.get("frame") + ", \"watching\": " + watching + "}");
      }
    }
    from.request(1);
    return null;
  }

  @Override
  public CompletionStage<?> onClose(WebSocket from, int status, String reason) {
    closed = true;
    return null;
  }

  @Override
  public void onError(WebSocket from, Throwable error) {
    closed = true;
  }

  @Override
  public void close() {
    socket.abort();
  }

  private void testStop() {
    await(
        "STOP to be seen",
        () -> {
          client.post("stop").ok();
          return settle().visit().get("step_done").asBoolean();
        });
  }

  private void measureIfNeeded(String task) {
    if (!visit().get("step_done").asBoolean()) {
      measure(task);
    }
  }

  private void awaitMeasurement() {
    await(
        "the measurement's end",
        () -> {
          JsonNode visit = visit();
          if (visit.has("measuring") && visit.at("/devices/can_hurry").asBoolean()) {
            act("hurry");
          }
          return !visit.has("measuring");
        });
  }
}
