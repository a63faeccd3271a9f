package org.paramine.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.paramine.io.InputException;
import org.paramine.io.Version;
import org.paramine.text.Language;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. Only the command that was asked for is loaded, to keep start-up short. */
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "run",
          "init",
          "crawl",
          "extract",
          "index",
          "search",
          "mine",
          "align-documents",
          "align-sentences",
          "mine-sentences",
          "fragments",
          "clean",
          "split",
          "convert",
          "tokenize",
          "detokenize",
          "truecase",
          "align-words",
          "lm",
          "train",
          "tune",
          "translate",
          "mert",
          "export",
          "score");

  private Main() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    PrintWriter out = utf8(FileDescriptor.out, false);
    PrintWriter err = utf8(FileDescriptor.err, true);
    int status = run(args, out, err);
    System.exit(status == 0 && out.checkError() ? Failure.FAILED : status);
  }

  /** Runs a command line and returns its exit status. */
  public static int run(String[] args, PrintWriter out, PrintWriter err) {
    try {
      if (List.of(args).equals(List.of("--version"))) {
        out.println("paramine " + Version.current());
        return 0;
      }
      return parserFor(args)
          .setOut(out)
          .setErr(err)
          .execute(args.length == 0 ? new String[] {"--help"} : args);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static CommandLine parserFor(String[] args) {
    CommandSpec root = CommandSpec.create().name("paramine").mixinStandardHelpOptions(true);
    root.version("paramine " + Version.current());
    var parser = new CommandLine(root);
    boolean known = args.length > 0 && COMMANDS.contains(args[0]);
    for (String name : known ? List.of(args[0]) : COMMANDS) {
      var type = new StringBuilder("org.paramine.cli.");
      for (String word : name.split("-", -1)) {
        type.append(Character.toUpperCase(word.charAt(0))).append(word.substring(1));
      }
      try {
        parser.addSubcommand(name, Class.forName(type + "Command"));
      } catch (ClassNotFoundException e) {
        // Left out of the list of commands.
      }
    }
    return parser
        .registerConverter(Language.class, Main::language)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((error, unused) -> wrongUsage(error));
  }

  private static Language language(String label) {
    try {
      return Language.of(label);
    } catch (InputException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  private static int wrongUsage(ParameterException error) {
    CommandLine command = error.getCommandLine();
    String remedy = "see '" + command.getCommandSpec().qualifiedName() + " --help'";
    if (error instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      remedy = "did you mean " + unmatched.getSuggestions().get(0) + "? If not, " + remedy;
    }
    var failure = new Failure(error.getMessage() + "; " + remedy, Failure.UNUSABLE_INPUT);
    command.getErr().println("paramine: " + failure.message());
    return failure.status();
  }

  private static PrintWriter utf8(FileDescriptor stream, boolean flushLines) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)),
        flushLines);
  }
}
