package dev.wearpath.cli.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** A result for programs: one JSON object, with null for what is infinite or undefined. */
public final class JsonOutput {
    /** The version of the format. */
    private static final int VERSION = 1;

    private JsonOutput() {}

    /** Writes a result, and leaves the writer open. */
    public static void write(Result result, long seed, Writer out) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER) // the same digits on every JDK
                .build();
        try (JsonGenerator json = factory.createGenerator(out).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeNumberField("version", VERSION);
            json.writeNumberField("seed", seed);
            fields(result, json);
            json.writeEndObject();
        }
        out.write('\n');
        out.flush();
    }

    private static void fields(Result result, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("notes");
        for (String note : result.allNotes()) {
            json.writeString(note);
        }
        json.writeEndArray();
        for (Result.Value value : result.values()) {
            if (value.name().isData()) {
                field(value.name(), value.cell(), json);
            }
        }
        for (Table table : result.dataTables()) {
            table(table.data(), json);
        }
        for (Result part : result.parts()) {
            json.writeObjectFieldStart(part.key());
            fields(part, json);
            json.writeEndObject();
        }
    }

    private static void table(Table table, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(table.key());
        for (List<Cell> row : table.rows()) {
            json.writeStartObject();
            for (int j = 0; j < row.size(); j++) {
                field(table.columns().get(j), row.get(j), json);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void field(Column column, Cell cell, JsonGenerator json) throws IOException {
        json.writeFieldName(column.key());
        if (cell instanceof Cell.Text words) {
            json.writeString(words.text());
        } else if (cell instanceof Cell.Flag flag) {
            json.writeBoolean(flag.value());
        } else if (cell instanceof Cell.Count count) {
            json.writeNumber(count.value());
        } else if (cell instanceof Cell.Real real && Double.isFinite(real.value())) {
            json.writeNumber(real.value());
        } else {
            json.writeNull();
        }
    }
}
