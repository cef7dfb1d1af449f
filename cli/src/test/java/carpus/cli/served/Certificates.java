package carpus.cli.served;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Makes a key and its certificate for board.invalid and 127.0.0.1, as the manual does. */
final class Certificates {
  static final String PASSWORD = "for-this-test";

  private Certificates() {}

  static Path keysIn(Path folder) throws IOException {
    Path keys = folder.resolve("board.p12");
    keytool(
        keys,
        "-genkeypair",
        "-keyalg",
        "EC",
        "-dname",
        "CN=carpus",
        "-ext",
        "san=dns:board.invalid,ip:127.0.0.1");
    return keys;
  }

  static Path exported(Path keys) throws IOException {
    Path pem = keys.resolveSibling("board.crt");
    keytool(keys, "-exportcert", "-rfc", "-file", pem.toString());
    return pem;
  }

  private static void keytool(Path keys, String... words) throws IOException {
    var command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
            "-keystore",
            keys.toString(),
            "-storepass",
            PASSWORD);
    command.command().addAll(1, List.of(words));
    assertThat(command.start().onExit().join().exitValue()).isZero();
  }
}
