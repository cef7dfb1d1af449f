package carpus.console;

import carpus.console.access.Caller;
import carpus.console.messages.ConsoleError;
import carpus.controller.json.Json;
import carpus.files.TextFiles;
import carpus.hal.BadInputException;
import carpus.records.exchange.Exchange;
import carpus.records.exchange.SignedFile;
import carpus.therapy.refusal.RecordsError;
import carpus.therapy.refusal.RefusedException;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * One request, whose caller is known to be allowed. Its body is of the type that its route
 * declares.
 */
record Call<B>(Context context, Caller caller, Class<B> bodyType) {
  static final int MAX_BODY_BYTES = 64 << 10;
  private static final int MAX_FILE_BYTES = 32 << 20;

  /** Writes a file for the browser to save. */
  @FunctionalInterface
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Browsers share a host's cookies among its ports, and two consoles must not share a login. */
  static String cookieName(Context context) {
    return "carpus-" + context.req().getLocalPort();
  }

  static @Nullable String token(Context context) {
    return context.cookie(cookieName(context));
  }

  /** The connection itself comes from this machine. No header is believed. */
  static boolean isAtBoard(Context context) {
    try {
      return InetAddress.getByName(context.req().getRemoteAddr()).isLoopbackAddress();
    } catch (UnknownHostException e) {
      return false;
    }
  }

  String path(String parameter) {
    return context.pathParam(parameter);
  }

  @Nullable String query(String parameter) {
    return context.queryParam(parameter);
  }

  /** The therapist's name, for the audit trail. */
  String who() {
    return caller.id();
  }

  B body() {
    return Json.read(Json.parse(text(new byte[0], MAX_BODY_BYTES)), bodyType);
  }

  /** The start of an upload, which must be that of a signed file. */
  byte[] signedStart() {
    ConsoleError.TOO_LARGE.when(context.req().getContentLengthLong() > MAX_FILE_BYTES);
    byte[] start = read(SignedFile.START_BYTES);
    SignedFile.checkStart(start);
    return start;
  }

  /** The text of an uploaded file whose start has been read. */
  String file(byte[] start) {
    return text(start, MAX_FILE_BYTES);
  }

  void setToken(String token) {
    context.header(
        "Set-Cookie",
        cookieName(context)
            + "="
            + token
            + "; Path=/; HttpOnly; SameSite=Strict"
            + (context.req().isSecure() ? "; Secure" : "")
            + (token.isEmpty() ? "; Max-Age=0" : ""));
  }

  void download(Exchange.Outgoing file) {
    download(
        file.name(),
        "application/octet-stream",
        out -> out.write(file.text().getBytes(StandardCharsets.UTF_8)));
  }

  /** The name must be Carpus's own, and never a user's text. */
  void download(String name, String type, Content content) {
    context
        .contentType(type)
        .header("Content-Disposition", "attachment; filename=\"" + name + "\"");
    try {
      content.writeTo(context.outputStream());
    } catch (IOException e) {
      throw new RefusedException(RecordsError.STORE_FAILED, e);
    }
  }

  private String text(byte[] start, int maxBytes) {
    ConsoleError.TOO_LARGE.when(context.req().getContentLengthLong() > maxBytes);
    byte[] rest = read(maxBytes + 1 - start.length);
    ConsoleError.TOO_LARGE.when(start.length + rest.length > maxBytes);
    return TextFiles.decode(
        ByteBuffer.allocate(start.length + rest.length).put(start).put(rest).array());
  }

  private byte[] read(int length) {
    try {
      return context.req().getInputStream().readNBytes(length);
    } catch (IOException e) {
      throw new BadInputException("the request was cut off. Send it again.", e);
    }
  }
}
