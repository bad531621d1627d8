package dev.wearpath.study;

import dev.wearpath.model.Indicator;
import dev.wearpath.signals.Feature;
import dev.wearpath.signals.Selection;
import dev.wearpath.tables.DataSource;
import dev.wearpath.tables.RecordFormat;
import dev.wearpath.tables.TableFile;
import dev.wearpath.tables.TableFormat;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A study's {@code signals}.
 *
 * @param source the manifest, with the stresses' columns and every feature
 * @param failed the units that ran to failure
 */
public record SignalSection(DataSource source, RecordFormat format, boolean denoise, List<String> failed) {
    private static final String RECORDS = "signals.records";
    private static final List<String> FEATURES =
            Arrays.stream(Feature.values()).map(Feature::key).toList();

    static Optional<SignalSection> read(Value section, ModelSection form, Path study, String timeUnit) {
        return section.keys(keys -> {
            Optional<Path> manifest = keys.required("manifest", "Add the table that lists the records.")
                    .flatMap(value -> DataSection.path(value, study));
            OptionalDouble rate = keys.optional("sample_rate").flatMap(Value::positive).stream()
                    .mapToDouble(Double::doubleValue)
                    .findAny();
            Optional<String> column = keys.optional("column").flatMap(SignalSection::column);
            boolean denoise = keys.optional("denoise").flatMap(Value::flag).orElse(true);
            List<String> failed = keys.optional("failed")
                    .flatMap(value -> value.distinctList(Value::text))
                    .orElse(List.of());
            TableFormat table = DataSection.format("signals", keys, true);
            TableFormat records = keys.optional("records")
                    .flatMap(value -> value.keys(own -> Optional.of(DataSection.format(RECORDS, own, false))))
                    .orElse(TableFormat.unstated(RECORDS + "."));
            return manifest.map(file -> new SignalSection(
                    DataSection.source(
                            new TableFile("signals.manifest", file, table), DataSource.Layout.USUAL, timeUnit, form),
                    new RecordFormat(column, rate, records),
                    denoise,
                    failed));
        });
    }

    private static Optional<String> column(Value value) {
        return value.text()
                .flatMap(text -> text.matches("-?\\d+") ? value.count().map(String::valueOf) : value.text());
    }

    /** Every feature, with the keys that {@code indicators} gives it. */
    static List<IndicatorSection> candidates(Keys study) {
        List<IndicatorSection> given = study.optional("indicators")
                .map(section -> IndicatorSection.readAll(section, false))
                .orElse(List.of());
        for (IndicatorSection it : given) {
            if (!FEATURES.contains(it.name())) {
                it.entry().fault("'" + it.name() + "' is not a feature.", Spelling.mend(it.name(), FEATURES));
            } else if (!it.column().equals(it.name())) {
                it.entry().fault("A feature is computed, and has no column.", "Remove 'column'.");
            }
        }
        Value signals = study.optional("signals").orElseThrow();
        return FEATURES.stream()
                .map(name -> new IndicatorSection(Indicator.wiener(name), "", name, signals))
                .toList();
    }

    static Optional<Selection> selection(Value section) {
        return section.keys(keys -> {
            Selection weighted =
                    keys.optional("weights").flatMap(SignalSection::weights).orElse(Selection.DEFAULT);
            double above = keys.optional("above").flatMap(Value::number).orElse(Selection.DEFAULT.above());
            return section.attempt(() -> weighted.above(above));
        });
    }

    private static Optional<Selection> weights(Value section) {
        return section.keys(keys -> {
            List<Double> shares = List.of("monotonicity", "trendability", "robustness").stream()
                    .flatMap(key -> keys.required(key, "Give all three weights.").flatMap(Value::number).stream())
                    .toList();
            return shares.size() < 3
                    ? Optional.empty()
                    : section.attempt(() -> Selection.DEFAULT.weights(shares.get(0), shares.get(1), shares.get(2)));
        });
    }
}
