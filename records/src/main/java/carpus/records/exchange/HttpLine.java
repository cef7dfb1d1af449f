package carpus.records.exchange;

import carpus.hal.BadInputException;
import carpus.hal.Checks;
import carpus.hal.FileProblems;
import carpus.hal.Formatting;
import carpus.therapy.refusal.RefusedException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/** Calls a hub over HTTPS, or over HTTP on this computer alone. */
public final class HttpLine implements Line {
  private static final Duration CONNECTING = Duration.ofSeconds(5);
  private static final long ANSWERING_S = 60;
  private static final int MOST_ADDRESSES = 4;
  private static final List<String> LOOPBACK = List.of("localhost", "127.0.0.1", "[::1]");

  private final @Nullable SSLContext trust;
  private @Nullable HttpClient client;

  /** It trusts the certificates that the system does. */
  public HttpLine() {
    this(null);
  }

  private HttpLine(@Nullable SSLContext trust) {
    this.trust = trust;
  }

  /** It trusts those in a PEM file, and no others. */
  public static HttpLine trusting(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
      trusted.load(null, null);
      for (Certificate certificate :
          CertificateFactory.getInstance("X.509")
              .generateCertificates(new ByteArrayInputStream(in.readNBytes(1 << 20)))) {
        trusted.setCertificateEntry("hub " + trusted.size(), certificate);
      }
      if (trusted.size() == 0) {
        throw new CertificateException("none in it");
      }
      TrustManagerFactory managers =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      managers.init(trusted);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, managers.getTrustManagers(), null);
      return new HttpLine(context);
    } catch (IOException e) {
      throw FileProblems.reading(file, e);
    } catch (GeneralSecurityException e) {
      throw new BadInputException(
          file + ": holds no certificate. Export the hub's as PEM, as docs/hub.md shows.", e);
    }
  }

  /**
   * As a person typed or pasted them, with spaces or commas between. Each comes out as its scheme,
   * host and port.
   */
  public static List<String> addresses(String typed) {
    List<String> addresses =
        Pattern.compile("[\\s\\p{Z},]+")
            .splitAsStream(typed)
            .filter(word -> !word.isEmpty())
            .map(HttpLine::address)
            .distinct()
            .toList();
    Checks.require(
        addresses.size() <= MOST_ADDRESSES,
        "there are more than " + MOST_ADDRESSES + " addresses. Remove some.");
    return addresses;
  }

  @Override
  public String call(String address, String link, String letter) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(address + "api/exchange/" + link))
            .POST(HttpRequest.BodyPublishers.ofString(letter))
            .build();
    // The deadline covers the body too, which a request's own timeout does not.
    CompletableFuture<HttpResponse<String>> pending =
        client().sendAsync(request, HttpResponse.BodyHandlers.ofString());
    try {
      HttpResponse<String> response = pending.get(ANSWERING_S, TimeUnit.SECONDS);
      if (response.statusCode() != 200) {
        throw refusalIn(response).exception();
      }
      return response.body();
    } catch (ExecutionException | TimeoutException e) {
      boolean distrusted =
          Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
              .anyMatch(CertificateException.class::isInstance);
      throw new RefusedException(
          distrusted ? ExchangeError.HUB_NOT_TRUSTED : ExchangeError.HUB_AWAY, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RefusedException(ExchangeError.HUB_AWAY, e);
    } finally {
      pending.cancel(true);
    }
  }

  private static ExchangeError refusalIn(HttpResponse<String> response) {
    return Stream.of(
            ExchangeError.REVOKED,
            ExchangeError.NOT_PAIRED,
            ExchangeError.FILE_TOO_NEW,
            ExchangeError.OTHER_PATIENT)
        .filter(error -> response.body().startsWith("{\"error\":\"" + Formatting.of(error) + '"'))
        .findFirst()
        .orElse(response.statusCode() >= 500 ? ExchangeError.HUB_AWAY : ExchangeError.HUB_REFUSED);
  }

  private static String address(String word) {
    String problem =
        Formatting.quote(word)
            + " is not a hub's address. Give one such as https://hub.example.org:8750/.";
    try {
      var uri = new URI(word.contains("://") ? word : "https://" + word);
      Checks.require(
          uri.getHost() != null && uri.getScheme() != null && uri.getPort() <= 65_535, problem);
      String scheme = uri.getScheme().toLowerCase(Locale.ROOT);
      String host = uri.getHost().toLowerCase(Locale.ROOT);
      Checks.require(
          scheme.equals("https") || (scheme.equals("http") && LOOPBACK.contains(host)),
          "a hub on another computer is called only over HTTPS. Give an address that starts with"
              + " https.");
      return new URI(scheme, null, host, uri.getPort(), "/", null, null).toString();
    } catch (URISyntaxException e) {
      throw new BadInputException(problem, e);
    }
  }

  /** Made on first use, since a station with no hub has no need of its threads. */
  private synchronized HttpClient client() {
    if (client == null) {
      HttpClient.Builder builder =
          HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(CONNECTING);
      client = (trust == null ? builder : builder.sslContext(trust)).build();
    }
    return client;
  }
}
