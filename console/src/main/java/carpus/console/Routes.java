package carpus.console;

import carpus.console.access.Caller;
import carpus.console.access.Logins;
import carpus.console.messages.ConsoleError;
import carpus.controller.json.Json;
import carpus.therapy.refusal.Refusal;
import com.fasterxml.jackson.core.type.TypeReference;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * A table of routes. None can be added without saying who may call it, what it takes and what it
 * gives. The table can be read with no server, as it is for the pages' types.
 *
 * @param <S> what answers them
 */
public final class Routes<S> {
  /** Who may call a route. */
  public enum Access {
    ANYONE,
    THERAPIST,
    /** Also the patient whose id is in the path. */
    OWN_PATIENT,
    /** Also any patient; the route itself checks that it is their session or their device. */
    ANY_PATIENT
  }

  /** As a route's body or answer: a file, which is not JSON. */
  public enum File {}

  /**
   * A route, such as {@code GET /api/health}.
   *
   * @param query the names of its optional parameters
   * @param body {@link Void} for none, as for the answer
   */
  public record Route(
      String method, String path, List<String> query, Access access, Class<?> body, Type answer) {}

  @FunctionalInterface
  private interface Handler<S> {
    void handle(S server, Context context, Caller caller);
  }

  private final Map<Route, Handler<S>> handlers = new LinkedHashMap<>();

  Routes() {}

  List<Route> all() {
    return List.copyOf(handlers.keySet());
  }

  /** A route that answers with a record. */
  <B, A extends Record> void answer(
      String route,
      Access access,
      Class<B> body,
      Class<A> answer,
      BiFunction<S, Call<B>, A> handler) {
    add(route, access, body, answer, sending(handler));
  }

  /** A route that answers with a list or a map. */
  <B, A> void answer(
      String route,
      Access access,
      Class<B> body,
      TypeReference<A> answer,
      BiFunction<S, Call<B>, A> handler) {
    add(route, access, body, answer.getType(), sending(handler));
  }

  /** A route that answers with nothing. */
  <B> void run(String route, Access access, Class<B> body, BiConsumer<S, Call<B>> handler) {
    add(route, access, body, Void.class, handler);
  }

  /** A route that takes nothing, and answers with a file. */
  void download(String route, Access access, BiConsumer<S, Call<Void>> handler) {
    add(route, access, Void.class, File.class, handler);
  }

  /** A route that takes a file, and answers with one. */
  void trade(String route, Access access, BiConsumer<S, Call<File>> handler) {
    add(route, access, File.class, File.class, handler);
  }

  /** Adds the routes that a part of the server answers. */
  <P> void include(Routes<P> routes, Function<S, P> part) {
    routes.handlers.forEach(
        (route, handler) ->
            handlers.put(
                route,
                (server, context, caller) -> handler.handle(part.apply(server), context, caller)));
  }

  void serve(S server, RoutesConfig config, Logins logins) {
    handlers.forEach(
        (route, handler) ->
            config.addHttpHandler(
                HandlerType.findOrCreate(route.method()),
                route.path(),
                context ->
                    handler.handle(server, context, admit(route.access(), context, logins))));
  }

  /** Names after a question mark in {@code route} are those of its query. */
  private <B> void add(
      String route, Access access, Class<B> body, Type answer, BiConsumer<S, Call<B>> handler) {
    List<String> parts = List.of(route.split("[ ?&]", -1));
    handlers.put(
        new Route(parts.get(0), parts.get(1), parts.subList(2, parts.size()), access, body, answer),
        (server, context, caller) -> handler.accept(server, new Call<>(context, caller, body)));
  }

  private <B, A> BiConsumer<S, Call<B>> sending(BiFunction<S, Call<B>, A> handler) {
    return (server, call) ->
        call.context()
            .contentType("application/json")
            .result(Json.compact(handler.apply(server, call)).getBytes(StandardCharsets.UTF_8));
  }

  private static Caller admit(Access access, Context context, Logins logins) {
    String token = Call.token(context);
    Caller caller = logins.caller(token, Call.isAtBoard(context));
    if (!allows(access, caller, context)) {
      throw (caller.role() == Caller.Role.NOBODY ? ConsoleError.LOG_IN : Refusal.NOT_ALLOWED)
          .exception();
    }
    // A page that refreshes by itself is no sign that anyone is there.
    if (access != Access.ANYONE && context.queryParam("polled") == null) {
      logins.touch(token);
    }
    return caller;
  }

  private static boolean allows(Access access, Caller caller, Context context) {
    return caller.isTherapist()
        || switch (access) {
          case ANYONE -> true;
          case THERAPIST -> false;
          case OWN_PATIENT -> caller.isPatient(context.pathParam("id"));
          case ANY_PATIENT -> caller.role() == Caller.Role.PATIENT;
        };
  }
}
