package dev.wearpath.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wearpath.cli.internal.command.Streams;
import dev.wearpath.cli.internal.command.Wearpath;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntBiFunction;

/** The study that the tests run, and the local command's answer to it. */
final class Studies {
    private Studies() {}

    record Outcome(int status, String out, String err) {}

    /** Its parameters are fitted to a data file, which no executor may need. */
    static List<String> brake(Path folder, int replicates, String... more) throws IOException {
        for (String name : List.of("brake.yaml", "brake-simulated.csv")) {
            if (!Files.exists(folder.resolve(name))) {
                Files.copy(Path.of("..", "examples", name), folder.resolve(name));
            }
        }
        List<String> arguments = new ArrayList<>(List.of("validate", folder + "/brake.yaml", "--json", "--seed=7"));
        arguments.add("--set=validate.replicates=" + replicates);
        arguments.addAll(List.of(more));
        return arguments;
    }

    static String local(List<String> arguments) {
        Outcome outcome = run(Wearpath::execute, arguments);
        assertThat(outcome.status()).as(outcome.err()).isZero();
        assertThat(outcome.out()).contains("coverage_mcse");
        return outcome.out();
    }

    static Outcome run(ToIntBiFunction<Streams, String[]> program, List<String> arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status =
                program.applyAsInt(new Streams(out, new PrintWriter(err), false), arguments.toArray(String[]::new));
        return new Outcome(status, out.toString(), err.toString());
    }
}
