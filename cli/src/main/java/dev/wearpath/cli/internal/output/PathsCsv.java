package dev.wearpath.cli.internal.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.wearpath.data.UnitPath;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Stress;
import dev.wearpath.model.StressLevels;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** Units' readings as a data file in the long layout, one unit at a time. */
public final class PathsCsv {
    private final List<Stress> stresses;
    private final CsvWriter csv;
    private final String[] row;

    /** Writes the header: unit, time, each stress and each indicator. */
    public PathsCsv(DegradationModel model, Writer out) {
        stresses = model.stresses();
        List<String> header = new ArrayList<>(List.of("unit", "time"));
        stresses.stream().map(Stress::name).forEach(header::add);
        model.indicators().stream().map(Indicator::name).forEach(header::add);
        row = new String[header.size()];
        csv = CsvOutput.on(out)
                .writeRecord(header.stream().map(CsvOutput::words).toList());
    }

    /** Writes a row for each of a unit's inspections. */
    public void write(UnitPath unit) {
        row[0] = CsvOutput.words(unit.id());
        int first = 2 + stresses.size();
        StressLevels held = StressLevels.none();
        for (int i = 0; i < unit.schedule().size(); i++) {
            double time = unit.schedule().time(i);
            row[1] = CsvOutput.number(time);
            StressLevels levels = unit.loading().levelsAt(time);
            if (!levels.equals(held)) {
                held = levels;
                for (int s = 0; s < stresses.size(); s++) {
                    row[2 + s] = CsvOutput.number(levels.level(stresses.get(s).name()));
                }
            }
            for (int j = 0; first + j < row.length; j++) {
                row[first + j] = unit.hasReading(j, i) ? CsvOutput.number(unit.reading(j, i)) : "";
            }
            csv.writeRecord(row);
        }
    }

    /** Passes on all that has been written. */
    public void flush() throws IOException {
        csv.flush();
    }
}
