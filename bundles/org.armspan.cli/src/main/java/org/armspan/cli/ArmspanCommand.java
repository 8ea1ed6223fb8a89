package org.armspan.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.armspan.io.InputException;
import org.osgi.framework.FrameworkUtil;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The command line as a whole: its commands, its exit statuses, and how faults are told. */
@Command(
    name = "armspan",
    customSynopsis = {
      "armspan COMMAND [OPTION]... ARGUMENT...",
      "       armspan [CELL]",
      "       armspan rpc"
    },
    description = {
      "Checks whether robots reach their targets, and if not, why and by how much.",
      "With no command it opens the IDE. Each command has its own --help.",
      "With rpc it serves the commands to another program, as for the Python package."
    },
    footer = {
      "",
      "Exit status: 0 everything passes, 1 a target fails, 2 bad input or usage, 3 failed write or internal fault."
    })
final class ArmspanCommand {
  static final int HOLDS = 0;
  static final int FAILS = 1;
  static final int BAD_INPUT = 2;
  static final int FAULT = 3;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Show a stack trace with an error.")
  boolean debug;

  private ArmspanCommand() {}

  /** Reading a command's options takes time, so only the one that is called is read. */
  static Map<String, Supplier<Callable<Integer>>> commands(Terminal terminal) {
    Map<String, Supplier<Callable<Integer>>> commands = new LinkedHashMap<>();
    commands.put("add-equipment", () -> new AddEquipmentCommand(terminal));
    commands.put("assembly", () -> new AssemblyCommand(terminal));
    commands.put("calibrate", () -> new CalibrateCommand(terminal));
    commands.put("check", () -> new CheckCommand(terminal));
    commands.put("choose", () -> new ChooseCommand(terminal));
    commands.put("clearance", () -> new ClearanceCommand(terminal));
    commands.put("compare", () -> new CompareCommand(terminal));
    commands.put("diff", () -> new DiffCommand(terminal));
    commands.put("draw", () -> new DrawCommand(terminal));
    commands.put("equipment", () -> new EquipmentCommand(terminal));
    commands.put("explain", () -> new ExplainCommand(terminal));
    commands.put("export", () -> new ExportCommand(terminal));
    commands.put("extent", () -> new ExtentCommand(terminal));
    commands.put("fix", () -> new FixCommand(terminal));
    commands.put("fix-program", () -> new FixProgramCommand(terminal));
    commands.put("fk", () -> new FkCommand(terminal));
    commands.put("ik", () -> new IkCommand(terminal));
    commands.put("import", () -> new ImportCommand(terminal));
    commands.put("install", () -> new InstallCommand(terminal));
    commands.put("interlock", () -> new InterlockCommand(terminal));
    commands.put("line", () -> new LineCommand(terminal));
    commands.put("loads", () -> new LoadsCommand(terminal));
    commands.put("meshes", () -> new MeshesCommand(terminal));
    commands.put("new-solver", () -> new NewSolverCommand(terminal));
    commands.put("pack", () -> new PackCommand(terminal));
    commands.put("pendant", () -> new PendantCommand(terminal));
    commands.put("place", () -> new PlaceCommand(terminal));
    commands.put("plugins", () -> new PluginsCommand(terminal));
    commands.put("posts", () -> new PostsCommand(terminal));
    commands.put("raster", () -> new RasterCommand(terminal));
    commands.put("reach", () -> new ReachCommand(terminal));
    commands.put("robots", () -> new RobotsCommand(terminal));
    commands.put("save-equipment", () -> new SaveEquipmentCommand(terminal));
    commands.put("sequence", () -> new SequenceCommand(terminal));
    commands.put("set-equipment", () -> new SetEquipmentCommand(terminal));
    commands.put("setup", () -> new SetupCommand(terminal));
    commands.put("share", () -> new ShareCommand(terminal));
    commands.put("simulate", () -> new SimulateCommand(terminal));
    commands.put("solvers", () -> new SolversCommand(terminal));
    commands.put("start-palletising", () -> new StartPalletisingCommand(terminal));
    commands.put("start-pick-and-place", () -> new StartPickAndPlaceCommand(terminal));
    commands.put("start-tending", () -> new StartTendingCommand(terminal));
    commands.put("start-welding", () -> new StartWeldingCommand(terminal));
    commands.put("swept", () -> new SweptCommand(terminal));
    commands.put("test-solver", () -> new TestSolverCommand(terminal));
    commands.put("touch-ups", () -> new TouchUpsCommand(terminal));
    commands.put("uninstall", () -> new UninstallCommand(terminal));
    commands.put("urdf", () -> new UrdfCommand(terminal));
    return commands;
  }

  static int run(Terminal terminal, String[] arguments) {
    ArmspanCommand root = new ArmspanCommand();
    try {
      int status = root.execute(terminal, withHelpAsOption(arguments));
      terminal.commit();
      return status;
    } catch (ParameterException e) {
      terminal.say("armspan: " + e.getMessage());
      CommandLine.UnmatchedArgumentException.printSuggestions(e, terminal.err());
      terminal.say("See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
      return BAD_INPUT;
    } catch (Exception | LinkageError | OutOfMemoryError | StackOverflowError | AssertionError e) {
      return root.statusAfter(terminal, e);
    } finally {
      terminal.discardFiles();
    }
  }

  /** Tells the user what has gone wrong. */
  private int statusAfter(Terminal terminal, Throwable fault) {
    CommandFailure failure = CommandFailure.of(fault);
    String message = String.valueOf(failure.getMessage());
    if (failure.blame() == CommandFailure.Blame.INPUT) {
      return report(terminal, fault, message, BAD_INPUT);
    } else if (failure.blame() == CommandFailure.Blame.WRITE || fault instanceof OutOfMemoryError) {
      return report(terminal, fault, message, FAULT);
    } else if (StandardOutput.isBroken(fault)) {
      // A reader such as "head" that has had enough is no fault worth a message.
      return FAULT;
    }
    return report(terminal, fault, message + " (--debug shows where)", FAULT);
  }

  private int execute(Terminal terminal, String[] arguments) throws Exception {
    CommandLine line = new CommandLine(this);
    Map<String, Supplier<Callable<Integer>>> commands = commands(terminal);
    if (arguments.length > 0 && !arguments[0].startsWith("-")) {
      requireCommand(arguments[0], commands.keySet());
      commands.keySet().retainAll(Set.of(arguments[0]));
    }
    commands.forEach((name, command) -> line.addSubcommand(name, command.get()));
    List<CommandLine> parsed = configured(line).parseArgs(arguments).asCommandLineList();
    CommandLine called = parsed.get(parsed.size() - 1);
    if (parsed.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
      terminal.out().write(called.getUsageMessage(CommandLine.Help.Ansi.OFF));
      return HOLDS;
    }
    if (version) {
      terminal.out().write("Armspan " + FrameworkUtil.getBundle(getClass()).getVersion() + "\n");
      return HOLDS;
    }
    if (called.getCommandSpec().userObject() instanceof Callable<?> command
        && command.call() instanceof Integer status) {
      return status;
    }
    throw new ParameterException(line, "a command is missing");
  }

  static CommandLine configured(CommandLine line) {
    line.registerConverter(long.class, text -> wholeNumber(text, Long::valueOf));
    line.registerConverter(int.class, text -> wholeNumber(text, Integer::valueOf));
    return line.setExpandAtFiles(false).setUsageHelpWidth(100).setUsageHelpLongOptionsMaxWidth(26);
  }

  /** "help fk" means "fk --help". */
  private static String[] withHelpAsOption(String[] arguments) {
    return arguments.length > 0 && arguments[0].equals("help")
        ? Stream.concat(Stream.of(arguments).skip(1), Stream.of("--help")).toArray(String[]::new)
        : arguments;
  }

  private static void requireCommand(String word, Set<String> commands) throws InputException {
    if (!commands.contains(word)) {
      throw new InputException(
          "\"%s\" is no command (%s), nor a file whose name ends in .cell.json"
              .formatted(word, String.join(", ", commands)));
    }
  }

  private static <T> T wholeNumber(String text, Function<String, T> parser) {
    try {
      return parser.apply(text);
    } catch (NumberFormatException e) {
      throw new CommandLine.TypeConversionException(
          "\""
              + text
              + (text.matches("[+-]?\\d+") ? "\" is too large" : "\" is not a whole number"));
    }
  }

  private int report(Terminal terminal, Throwable fault, String message, int status) {
    terminal.say("armspan: " + message);
    if (debug) {
      fault.printStackTrace(terminal.err());
    }
    return status;
  }
}
