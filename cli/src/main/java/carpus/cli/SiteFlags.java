package carpus.cli;

import static java.util.Objects.requireNonNullElse;

import carpus.console.access.Site;
import carpus.console.access.Tls;
import carpus.records.exchange.Stick;
import java.net.InetAddress;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a console listens, and finds a USB stick. */
final class SiteFlags {
  @Option(
      names = "--listen",
      paramLabel = "ADDRESS",
      description = "Default: 127.0.0.1. Any but a loopback address needs --tls.")
  private InetAddress address = InetAddress.getLoopbackAddress();

  @Option(
      names = "--tls",
      paramLabel = "FILE",
      description =
          "A key and its certificate (PKCS #12). Its password is read from CARPUS_TLS_PASSWORD.")
  private @Nullable Path keys;

  @Option(
      names = "--stick",
      paramLabel = "DIR",
      description =
          "Where a USB stick appears. Default: the first volume under /media or /run/media.")
  private @Nullable Path stick;

  Site site(int port) {
    return new Site(
        address,
        port,
        keys == null
            ? null
            : Tls.read(keys, requireNonNullElse(System.getenv("CARPUS_TLS_PASSWORD"), "")));
  }

  Stick stick() {
    return stick == null ? Stick.mounted() : Stick.at(stick);
  }
}
