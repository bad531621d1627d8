package dev.wearpath.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.wearpath.cli.internal.command.Streams;
import dev.wearpath.cli.internal.command.Wearpath;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** What a command line gave, run in this process. */
record Outcome(int status, String out, String err) {
    static final String BRAKE = "../examples/brake.yaml";
    static final String BRAKE_TRUTH = "../examples/brake-truth.yaml";

    static Outcome of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Wearpath.execute(
                new Streams(out, new PrintWriter(err), false),
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Outcome(status, out.toString(), err.toString());
    }

    /** Standard output, of a command that must have succeeded. */
    String text() {
        assertThat(status).as(err).isZero();
        return out;
    }

    JsonNode json() throws IOException {
        return new ObjectMapper().readTree(text());
    }

    /** Standard error, of a command that must have refused its input. */
    String refusal() {
        assertThat(status).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).doesNotContain("\tat ", "Exception");
        return err;
    }

    /** A number in the first row of a table that has this name. */
    static double cell(JsonNode table, String name, String column) {
        for (JsonNode row : table) {
            if (row.get("name").asText().equals(name)) {
                assertThat(row.get(column).isNumber())
                        .as("%s of %s", column, row)
                        .isTrue();
                return row.get(column).doubleValue();
            }
        }
        throw new AssertionError("No row " + name + " in " + table);
    }
}
