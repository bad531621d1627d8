package dev.wearpath.report.internal.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.wearpath.analysis.internal.display.Cell;
import dev.wearpath.report.internal.document.Block;
import dev.wearpath.report.internal.document.Section;
import dev.wearpath.report.internal.document.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;

/** A document for programs: one JSON object, with null for what is infinite or undefined. */
public final class Json {
    /** The version of the format. */
    private static final int VERSION = 1;

    private Json() {}

    /** Leaves the writer open. */
    public static void write(Section document, long seed, Writer out) {
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER) // the same digits on every JDK
                .build();
        try (JsonGenerator json = factory.createGenerator(out).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeNumberField("version", VERSION);
            json.writeNumberField("seed", seed);
            fields(document, json);
            json.writeEndObject();
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void fields(Section result, JsonGenerator json) throws IOException {
        json.writeFieldName("notes");
        json.writeArray(result.notes().toArray(String[]::new), 0, result.notes().size());
        for (Block.Value value : result.all(Block.Value.class)) {
            field(value.key(), value.cell(), json);
        }
        for (Table table : result.dataTables()) {
            table(table.data(), json);
        }
        for (Section part : result.parts()) {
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
                field(table.columns().get(j).key(), row.get(j), json);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void field(String key, Cell cell, JsonGenerator json) throws IOException {
        json.writeFieldName(key);
        switch (cell.kind() == Cell.Kind.REAL && !Double.isFinite(cell.value()) ? Cell.Kind.MISSING : cell.kind()) {
            case TEXT -> json.writeString(cell.text());
            case FLAG -> json.writeBoolean(Boolean.parseBoolean(cell.text()));
            case COUNT -> json.writeNumber((long) cell.value());
            case REAL -> json.writeNumber(cell.value());
            case MISSING -> json.writeNull();
        }
    }
}
