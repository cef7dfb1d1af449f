package carpus.cli;

import carpus.cli.terminal.Wording;
import carpus.console.messages.Messages;
import carpus.console.messages.Statuses;
import carpus.controller.signal.Mains;
import carpus.controller.training.Method;
import carpus.files.Resources;
import carpus.hal.BadInputException;
import carpus.hal.Formatting;
import carpus.hal.Posture;
import carpus.hal.Side;
import carpus.hal.WristAxis;
import carpus.hal.drivers.makes.Makes;
import carpus.hal.drivers.provider.Providers;
import carpus.hal.recordings.signals.ReadOptions;
import carpus.simulator.fault.Injection;
import carpus.therapy.arming.Obstacle;
import carpus.therapy.refusal.RefusedException;
import carpus.therapy.setup.Assessment;
import carpus.therapy.study.LimbPosition;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code carpus} command. */
@CommandLine.Command(
    name = "carpus",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    sortOptions = false,
    usageHelpWidth = 100,
    description =
        "Turns forearm EMG into safe wrist set-points, and runs therapy exercises.%nCarpus is not a"
            + " certified medical device.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  carpus demo",
      "  carpus train run-1.csv run-2.csv -o model.json",
      "  carpus run --prescription examples/proportional.json --emg sim:mild --robot sim",
      "",
      "Exit codes: 0 done, 2 bad usage or input, 3 stopped by a safety fault or pause, 1 anything"
          + " else."
    })
public final class Main implements Runnable {
  private static final List<Class<?>> COMMANDS =
      List.of(
          DemoCommand.class,
          ServeCommand.class,
          HubCommand.class,
          ExportCommand.class,
          BackupCommand.class,
          RestoreCommand.class,
          ResetPasswordCommand.class,
          AssessCommand.class,
          CalibrateCommand.class,
          PlanCommand.class,
          RunCommand.class,
          ReplayCommand.class,
          InspectCommand.class,
          ConvertCommand.class,
          TrainCommand.class,
          PredictCommand.class,
          DecodeCommand.class,
          EvaluateCommand.class,
          SetupCommand.class,
          DoctorCommand.class,
          BenchCommand.class,
          RecordCommand.class,
          BridgeCommand.class,
          EmulateCommand.class);

  @Spec private CommandSpec spec;

  private final Providers makes;

  private Main(Providers makes) {
    this.makes = makes;
  }

  static Providers makesOf(CommandSpec command) {
    return ((Main) command.root().userObject()).makes;
  }

  public static void main(String[] arguments) {
    System.exit(
        execute(Makes.ALL, arguments, writer(FileDescriptor.out), writer(FileDescriptor.err)));
  }

  static int execute(Providers makes, String[] arguments, Writer out, Writer err) {
    var results = new PrintWriter(out);
    var messages = new PrintWriter(err, true);
    int exitCode;
    try {
      exitCode =
          commandLine(makes, commandsFor(arguments))
              .setOut(results)
              .setErr(messages)
              .execute(arguments);
    } catch (OutOfMemoryError e) {
      messages.println(
          "carpus: out of memory. Use shorter recordings, or allow more with JAVA_OPTS=-Xmx4g.");
      return ExitCode.FAILED;
    }
    // A refusal leaves no half-written result in the buffer to be taken for a whole one.
    if (exitCode != ExitCode.BAD_INPUT && results.checkError()) {
      messages.println(
          "carpus: the result could not be written in full. Check where the output goes.");
      return ExitCode.FAILED;
    }
    return exitCode;
  }

  @Override
  public void run() {
    spec.commandLine().usage(spec.commandLine().getErr());
    throw new BadInputException("name a command. To see Carpus at work, try: carpus demo");
  }

  /** Every command and flag, from which the manual page and the shell's completion are made. */
  public static CommandLine commandLine() {
    return commandLine(Makes.ALL);
  }

  static CommandLine commandLine(Providers makes) {
    return commandLine(makes, COMMANDS);
  }

  /** Reading every command's flags would take longer than a small file does. */
  private static List<Class<?>> commandsFor(String[] arguments) {
    return COMMANDS.stream()
        .filter(
            command ->
                arguments.length > 0
                    && command.getAnnotation(CommandLine.Command.class).name().equals(arguments[0]))
        .findFirst()
        .<List<Class<?>>>map(List::of)
        .orElse(COMMANDS);
  }

  private static CommandLine commandLine(Providers makes, List<Class<?>> commands) {
    var root = new CommandLine(new Main(makes));
    commands.forEach(root::addSubcommand);
    return root.setExpandAtFiles(false)
        .registerConverter(Injection.class, converting(RunCommand::parseFault))
        .registerConverter(Obstacle.class, converting(RunCommand::parseWarning))
        .registerConverter(Mains.class, converting(TrainingFlags::parseMains))
        .registerConverter(Method.class, choosing(Method.class))
        .registerConverter(ReadOptions.DecimalMark.class, choosing(ReadOptions.DecimalMark.class))
        .registerConverter(Side.class, choosing(Side.class))
        .registerConverter(Posture.class, choosing(Posture.class))
        .registerConverter(WristAxis.class, choosing(WristAxis.class))
        .registerConverter(LimbPosition.class, choosing(LimbPosition.class))
        .registerConverter(Assessment.Part.class, choosing(Assessment.Part.class))
        .setParameterExceptionHandler(Main::reportUsage)
        .setExecutionExceptionHandler((e, command, parsed) -> report(e, command.getErr()));
  }

  private static int reportUsage(ParameterException problem, String[] arguments) {
    List<String> near =
        problem instanceof UnmatchedArgumentException unmatched
            ? unmatched.getSuggestions()
            : List.of();
    CommandLine command = problem.getCommandLine();
    command
        .getErr()
        .println(
            "carpus: "
                + String.valueOf(problem.getMessage()).replaceFirst("\\.?$", ". ")
                + (near.isEmpty() ? "" : "Did you mean " + String.join(" or ", near) + "? ")
                + "See "
                + command.getCommandSpec().qualifiedName()
                + " --help.");
    return ExitCode.BAD_INPUT;
  }

  private static int report(Exception problem, PrintWriter err) {
    if (problem instanceof BadInputException bad) {
      err.println("carpus: " + Wording.of(bad.complaint()));
      return ExitCode.BAD_INPUT;
    }
    if (problem instanceof RefusedException refused) {
      err.println("carpus: " + Messages.ENGLISH.text(refused.code()));
      return Statuses.of(refused.code()) < 500 ? ExitCode.BAD_INPUT : ExitCode.FAILED;
    }
    if (problem instanceof IOException || problem instanceof UncheckedIOException) {
      err.println(
          "carpus: an output could not be written (" + problem.getMessage() + "). Check its disk.");
    } else {
      err.println("carpus: internal error. Please report it with what follows.");
      problem.printStackTrace(err);
    }
    return ExitCode.FAILED;
  }

  private static <E extends Enum<E>> CommandLine.ITypeConverter<E> choosing(Class<E> choices) {
    return converting(word -> Formatting.choose(choices, word));
  }

  private static <T> CommandLine.ITypeConverter<T> converting(Function<String, T> parser) {
    return text -> {
      try {
        return parser.apply(text);
      } catch (BadInputException e) {
        throw new TypeConversionException(e.getMessage());
      }
    };
  }

  private static Writer writer(FileDescriptor stream) {
    return new BufferedWriter(
        new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), 1 << 16);
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"carpus " + Resources.version()};
    }
  }
}
