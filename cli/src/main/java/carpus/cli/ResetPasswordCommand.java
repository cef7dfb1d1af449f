package carpus.cli;

import static java.util.Objects.requireNonNullElse;

import carpus.console.access.Passwords;
import carpus.hal.Checks;
import carpus.hal.Formatting;
import carpus.records.store.Accounts;
import carpus.records.store.Store;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "reset-password",
    description =
        "Give a therapist a new password, and lift any wait after failed logins. On a board with no"
            + " account yet, it makes the first. The password is read from the terminal, or from"
            + " standard input.",
    footer = "  carpus reset-password NAME")
final class ResetPasswordCommand extends Subcommand {
  private static final String WHO = "the board's shell";

  @Parameters(paramLabel = "NAME", description = "The therapist's account.")
  private String name;

  @Mixin private final StoreFlags data = new StoreFlags();

  @Override
  public Integer call() throws IOException {
    try (Store store = data.openExisting()) {
      Accounts accounts = store.accounts();
      List<String> names = accounts.names();
      Checks.require(
          names.isEmpty() || accounts.find(name).isPresent(),
          "there is no account "
              + Formatting.quote(name)
              + ". Use one of: "
              + String.join(", ", names)
              + ".");
      String hash = Passwords.hash(readPassword());
      if (names.isEmpty()) {
        accounts.add(name, hash, WHO);
      } else {
        accounts.setPassword(name.strip(), hash, WHO);
      }
    }
    out().println("The password is set.");
    return ExitCode.DONE;
  }

  @SuppressWarnings("SystemConsoleNull")
  private static String readPassword() throws IOException {
    var terminal = System.console();
    if (terminal == null) {
      return requireNonNullElse(
          new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).readLine(),
          "");
    }
    char[] password = requireNonNullElse(terminal.readPassword("New password: "), new char[0]);
    Checks.require(
        Arrays.equals(password, terminal.readPassword("And again: ")),
        "the two passwords differ. Nothing was changed; try again.");
    return new String(password);
  }
}
