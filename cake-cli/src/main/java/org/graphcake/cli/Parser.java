package org.graphcake.cli;

import java.io.File;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.graphcake.io.InputException;
import org.graphcake.io.Option;
import org.graphcake.io.Options;
import org.graphcake.io.Syntax;
import org.graphcake.model.Provenance;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Describes the commands to picocli and runs the one named. An ordinary run describes only that one. */
final class Parser {
    /** Names them without loading them, since every run would pay for that. */
    private static final List<String> COMMANDS = List.of(
            "divide",
            "verify",
            "route",
            "serve",
            "convert",
            "compare",
            "batch",
            "layout",
            "algorithms",
            "generate",
            "stress",
            "completion");

    private static final int HELP_WIDTH = 100;

    /** Headings would only clutter a shorter list of options. */
    private static final int FEWEST_GROUPED = 12;

    private static final Map<String, String> SHORT_NAMES = Map.of("output", "-o", "verbose", "-v");
    private static final Option<Boolean> VERBOSE = Option.of(
            "verbose",
            Syntax.SWITCH,
            Option.Section.INSIGHT,
            "Narrate the run on standard error, and print every finding.");

    private Parser() {}

    private static Command command(String name) {
        return switch (name) {
            case "divide" -> new DivideCommand();
            case "verify" -> new VerifyCommand();
            case "serve" -> new ServeCommand();
            case "route" -> new RouteCommand();
            case "convert" -> new ConvertCommand();
            case "layout" -> new LayoutCommand();
            case "compare" -> new CompareCommand();
            case "batch" -> new BatchCommand();
            case "algorithms" -> new AlgorithmsCommand();
            case "generate" -> new GenerateCommand();
            case "stress" -> new StressCommand();
            default -> new CompletionCommand();
        };
    }

    static Status dispatch(List<String> args, Console console) {
        // These converters are registered by reflection, which is slow, and no option needs them.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*,java.nio.*");
        System.setProperty("picocli.disable.closures", "true");
        if (args.isEmpty() || args.get(0).equals("help")) {
            return dispatch(args.size() > 1 ? List.of(args.get(1), "--help") : List.of("--help"), console)
                    .orGraver(args.isEmpty() ? Status.BAD_INPUT : Status.DONE);
        }
        String name = args.get(0);
        Command command = COMMANDS.contains(name) ? command(name) : null;
        CommandLine line = command == null ? everything() : commandLine(describe("cake " + name, command.manual()));
        ParseResult parsed = parse(line, command == null ? args.subList(0, 1) : args.subList(1, args.size()));
        if (parsed.isVersionHelpRequested()) {
            console.print("cake " + Provenance.currentVersion());
            return Status.DONE;
        }
        if (command == null || parsed.isUsageHelpRequested()) {
            line.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, Parser::sections);
            console.printAll(line.getUsageMessage(Ansi.OFF));
            return Status.DONE;
        }
        Options options = Options.NONE;
        for (ArgSpec given : new LinkedHashSet<>(parsed.matchedArgs())) {
            Option<?> option = (Option<?>) given.userObject();
            for (String text : option.isSwitch() ? List.of("") : given.originalStringValues()) {
                options = options.with(option, text);
            }
        }
        console.verbose = options.has(VERBOSE);
        Logging.start(console);
        return command.run(options, console);
    }

    /** Renders a command's options under their headings, in columns of one width. */
    private static String sections(Help help) {
        if (help.commandSpec().options().size() < FEWEST_GROUPED) {
            return help.createHeading("%nOptions:%n") + help.optionList();
        }
        Map<Option.Section, Help.Layout> sections = new TreeMap<>(Comparator.comparingInt(Option.Section::place));
        for (OptionSpec spec : help.commandSpec().options()) {
            Option.Section section =
                    spec.userObject() instanceof Option<?> option ? option.section() : Option.Section.INSIGHT;
            sections.computeIfAbsent(section, unused -> help.createDefaultLayout())
                    .addOption(spec, help.parameterLabelRenderer());
        }
        StringBuilder text = new StringBuilder();
        sections.forEach((section, layout) -> text.append(help.createHeading("%n" + section.heading() + ":%n"))
                .append(layout));
        return text.toString();
    }

    private static ParseResult parse(CommandLine line, List<String> args) {
        try {
            return line.parseArgs(args.toArray(new String[0]));
        } catch (ParameterException e) {
            String cause = String.valueOf(e.getMessage());
            String remedy = "see '" + line.getCommandName() + " --help'";
            if (!line.getSubcommands().isEmpty()) {
                cause = "'" + args.get(0) + "' is not a command";
                remedy = "start with one of " + String.join(", ", COMMANDS);
            } else if (e instanceof UnmatchedArgumentException unknown
                    && !unknown.getSuggestions().isEmpty()) {
                remedy = "perhaps you mean " + String.join(" or ", unknown.getSuggestions()) + ", or " + remedy;
            }
            throw new InputException(cause + "; " + remedy);
        }
    }

    /** Returns all the commands under one root, for the main help and for shell completion. */
    static CommandLine everything() {
        CommandSpec root = finished(CommandSpec.create().name("cake"));
        Map<String, String> statuses = new LinkedHashMap<>();
        for (Status status : Status.values()) {
            statuses.put(Integer.toString(status.code()), status.meaning);
        }
        root.usageMessage()
                .customSynopsis("cake COMMAND [OPTIONS]")
                .description("Divides a network into connected shares, fairly, and proves the result.")
                .commandListHeading("%nCommands:%n")
                .exitCodeListHeading("%nExit status:%n")
                .exitCodeList(statuses)
                .footer(
                        "  cake divide city.osm.pbf --agents 8 -o map.html -o shares.geojson -o streets.csv",
                        "  cake verify city.osm.pbf streets.csv --agents 8",
                        "  cake divide --help");
        for (String name : COMMANDS) {
            root.addSubcommand(name, describe(name, command(name).manual()));
        }
        return commandLine(root);
    }

    private static CommandLine commandLine(CommandSpec spec) {
        return new CommandLine(spec).setExpandAtFiles(false).setUsageHelpLongOptionsMaxWidth(26);
    }

    /** Adds the options that end every list, and the layout of the help. */
    private static CommandSpec finished(CommandSpec spec) {
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        spec.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        spec.usageMessage()
                .width(HELP_WIDTH)
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .descriptionHeading("%n")
                .parameterListHeading("%n")
                .footerHeading("%nExamples:%n");
        return spec;
    }

    private static CommandSpec describe(String name, Command.Manual manual) {
        CommandSpec spec = CommandSpec.create().name(name).interpolateVariables(false);
        for (Option<?> option : Command.options(manual.options(), VERBOSE)) {
            if (Command.isParameter(option.name())) {
                spec.addPositional(parameter(option, spec.positionalParameters().size()));
            } else {
                spec.addOption(flag(option));
            }
        }
        Stream<String> examples = manual.examples().stream().map(example -> "  " + example.replace("%", "%%"));
        spec.usageMessage().description(manual.summary(), manual.details()).footer(examples.toArray(String[]::new));
        return finished(spec);
    }

    private static PositionalParamSpec parameter(Option<?> option, int index) {
        boolean isRequired = !option.name().startsWith("[");
        return PositionalParamSpec.builder()
                .userObject(option)
                .index(index + (option.repeats() ? "..*" : ""))
                .arity((isRequired ? "1" : "0") + (option.repeats() ? "..*" : "..1"))
                .required(isRequired)
                .paramLabel(option.name().replace("[", "").replace("]", ""))
                .description(option.help())
                .type(type(option))
                .completionCandidates(choices(option))
                .build();
    }

    private static OptionSpec flag(Option<?> option) {
        String name = "--" + option.name();
        String shortName = SHORT_NAMES.get(option.name());
        OptionSpec.Builder flag = (shortName == null ? OptionSpec.builder(name) : OptionSpec.builder(shortName, name))
                .userObject(option)
                .description(option.help() + (option.repeats() ? " May be repeated." : ""));
        if (option.isSwitch()) {
            return flag.type(boolean.class).arity("0").build();
        }
        return flag.paramLabel(option.syntax().label())
                .arity("1")
                .type(type(option))
                .completionCandidates(choices(option))
                .build();
    }

    /** The type only makes the shell complete file names; each option parses its own text. */
    private static Class<?> type(Option<?> option) {
        Class<?> type = option.syntax().parser().equals(Syntax.FILE.parser()) ? File.class : String.class;
        return option.repeats() ? type.arrayType() : type;
    }

    private static @Nullable List<String> choices(Option<?> option) {
        return option.syntax().choices().isEmpty() ? null : option.syntax().choices();
    }
}
