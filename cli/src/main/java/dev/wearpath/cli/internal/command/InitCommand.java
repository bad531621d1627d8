package dev.wearpath.cli.internal.command;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Problem;
import dev.wearpath.analysis.OutputFolder;
import dev.wearpath.study.Starter;
import java.io.IOException;
import java.io.Writer;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "init",
        description = "Write a starter study, from a data file's headers if given one.",
        footer = {"  wearpath init examples/brake-simulated.csv", "  wearpath init --out pump.yaml"})
final class InitCommand implements Callable<Integer> {
    private static final String SCHEMA = "study.schema.json";

    @ParentCommand
    @Nullable
    Wearpath parent;

    @Parameters(arity = "0..1", paramLabel = "DATA", description = "The table of readings.")
    @Nullable
    Path data;

    @Option(
            names = "--out",
            paramLabel = "PATH",
            description = "A new .yaml file, or a folder for study.yaml. By default, the working folder.")
    Path out = Path.of("");

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet to read, in a workbook with several.")
    Optional<String> sheet = Optional.empty();

    @Override
    public Integer call() throws IOException, URISyntaxException {
        Path study = out.toString().matches("(?i).*\\.ya?ml") ? out : out.resolve("study.yaml");
        if (Files.exists(study, LinkOption.NOFOLLOW_LINKS)) {
            throw new InvalidInputException(
                    study.toString(), "The file exists, and init replaces nothing.", "Name another: --out NAME.yaml.");
        }
        Path folder = Objects.requireNonNull(study.toAbsolutePath().getParent());
        if (data == null && sheet.isPresent()) {
            throw new InvalidInputException("--sheet", "No workbook is given.", "Name one: init DATA --sheet NAME.");
        }
        Starter starter;
        try (OutputFolder files = new OutputFolder(folder)) {
            starter = data == null ? Starter.blank(schema()) : Starter.of(data, sheet, folder, schema());
            files.write(String.valueOf(study.getFileName()), writer -> writer.write(starter.text()));
            files.commit();
        }
        tell(Objects.requireNonNull(parent).streams().out(), study, starter);
        return 0;
    }

    private static void tell(Writer console, Path study, Starter starter) throws IOException {
        for (String note : starter.notes()) {
            console.write(note + "\n");
        }
        console.write("Wrote " + study + ". Check its guesses, and fill in:\n");
        for (String blank : starter.blanks()) {
            console.write("  " + blank + "\n");
        }
        if (!starter.problems().isEmpty()) {
            console.write("With these guesses, the table must be corrected too:\n");
        }
        for (Problem fault : starter.problems()) {
            console.write("  " + fault + "\n");
        }
        console.write("Then: wearpath run " + (study.toString().contains(" ") ? "\"" + study + "\"" : study) + "\n");
        console.flush();
    }

    /** The schema among the docs, which are above the jar in both a checkout and the archive. */
    private static String schema() throws URISyntaxException {
        Path jar = Path.of(InitCommand.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        for (Path home = jar.getParent(); home != null; home = home.getParent()) {
            Path schema = home.resolve("docs").resolve(SCHEMA);
            if (Files.isRegularFile(schema)) {
                return schema.toUri().toString();
            }
        }
        return SCHEMA;
    }
}
