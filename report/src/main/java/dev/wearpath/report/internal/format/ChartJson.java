package dev.wearpath.report.internal.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.wearpath.Words;
import dev.wearpath.analysis.internal.display.Point;
import dev.wearpath.report.internal.document.Axis;
import dev.wearpath.report.internal.document.Block;
import dev.wearpath.report.internal.document.Chart;
import dev.wearpath.report.internal.document.Mark;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** Writes a chart as the JSON that {@code charts.js} draws. */
final class ChartJson {
    private static final JsonFactory JSON = new JsonFactory();

    /** Finer than any screen, even for a small change in a large reading. */
    private static final int DIGITS = 7;

    private ChartJson() {}

    private interface Fields {
        void writeTo(JsonGenerator json) throws IOException;
    }

    static String of(Chart chart) {
        return object(json -> {
            write(json, "x", chart.x());
            write(json, "y", chart.y());
            json.writeArrayFieldStart("marks");
            for (Mark mark : chart.marks()) {
                write(json, mark, chart);
            }
            json.writeEndArray();
        });
    }

    /** The grid that {@code sliders.js} reads. */
    static String of(Block.Sliders panel) {
        return object(json -> {
            json.writeArrayFieldStart("stops");
            for (Block.Slider slider : panel.sliders()) {
                json.writeArray(
                        slider.stops().toArray(String[]::new), 0, slider.stops().size());
            }
            json.writeEndArray();
            json.writeArrayFieldStart("readings");
            for (Block.Reading reading : panel.readings()) {
                json.writeStartObject();
                json.writeStringField("text", reading.text());
                json.writeArrayFieldStart("point");
                write(json, reading.point().x(), panel.chart().x());
                write(json, reading.point().y(), panel.chart().y());
                json.writeEndArray();
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    private static String object(Fields fields) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            json.writeStartObject();
            fields.writeTo(json);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // A script element ends at the first "</script", even inside a string.
        return text.toString().replace("<", "\\u003c");
    }

    private static void write(JsonGenerator json, String name, Axis axis) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeStringField("label", axis.label());
        json.writeStringField("scale", Words.key(axis.scale()));
        if (axis.min() != null) {
            json.writeNumberField("min", axis.min());
        }
        if (axis.max() != null) {
            json.writeNumberField("max", axis.max());
        }
        json.writeArrayFieldStart("categories");
        for (String category : axis.categories()) {
            json.writeString(category);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, Mark mark, Chart chart) throws IOException {
        json.writeStartObject();
        json.writeStringField("shape", Words.key(mark.shape()));
        json.writeStringField("name", mark.name());
        json.writeStringField("colour", mark.ink().colour);
        json.writeStringField("symbol", mark.ink().symbol);
        json.writeStringField("stroke", Words.key(mark.stroke()));
        json.writeArrayFieldStart("points");
        for (Point point : mark.points()) {
            json.writeStartArray();
            write(json, point.x(), chart.x());
            write(json, point.y(), chart.y());
            json.writeEndArray();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, double value, Axis axis) throws IOException {
        if (axis.holds(value)) {
            json.writeNumber(Words.number(value, DIGITS));
        } else {
            json.writeNull();
        }
    }
}
