package dev.wearpath.analysis;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Problem;
import dev.wearpath.Workers;
import dev.wearpath.analysis.result.FeaturesResult.Recording;
import dev.wearpath.signals.Denoising;
import dev.wearpath.signals.Feature;
import dev.wearpath.signals.Features;
import dev.wearpath.study.SignalSection;
import dev.wearpath.tables.DataSource;
import dev.wearpath.tables.LoadedData;
import dev.wearpath.tables.Manifest;
import dev.wearpath.tables.Manifest.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The features of a study's records. A thread holds one record at a time, and none is kept.
 *
 * @param records one for each of the manifest's entries
 */
record Extraction(SignalSection signals, Manifest manifest, List<Recording> records) {
    private static final int MOST_FAULTS = 100;

    /** The most memory that the features of a record take, for each of its samples. */
    private static final int BYTES_PER_SAMPLE = 200;

    /** The samples that all threads may work on at once, in half of the heap. */
    private static final int ROOM =
            (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 2 / BYTES_PER_SAMPLE);

    private record Attempt(Optional<Recording> record, List<Problem> faults, List<String> notes) {}

    static Extraction of(Job job, SignalSection signals) {
        Manifest manifest = Manifest.read(signals.source());
        AtomicLong done = new AtomicLong();
        Semaphore room = new Semaphore(ROOM, true);
        List<Attempt> attempts = job.task(
                "Reading records",
                progress -> Workers.map(manifest.entries(), job.settings.threads, entry -> {
                    Attempt attempt = attempt(signals, entry, room);
                    progress.update(done.incrementAndGet(), manifest.entries().size());
                    return attempt;
                }));
        List<Problem> faults = new ArrayList<>(manifest.faults());
        attempts.stream().flatMap(it -> it.faults().stream()).distinct().forEach(faults::add);
        for (String unit : signals.failed()) {
            if (manifest.faults().isEmpty()
                    && manifest.entries().stream().noneMatch(it -> it.unit().equals(unit))) {
                faults.add(new Problem("signals.failed", "The manifest has no unit " + unit + ".", "Check its name."));
            }
        }
        if (faults.size() > MOST_FAULTS) {
            int all = faults.size();
            faults.subList(MOST_FAULTS, all).clear();
            faults.add(new Problem("signals", "There are " + all + " faults.", "Correct those above to see the rest."));
        }
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
        return new Extraction(
                signals,
                manifest.noting(attempts.stream().map(Attempt::notes).toList()),
                attempts.stream().map(it -> it.record().orElseThrow()).toList());
    }

    private static Attempt attempt(SignalSection signals, Entry entry, Semaphore room) {
        List<String> notes = new ArrayList<>();
        try {
            var samples = signals.format().read(entry.file(), signals.source().file() + ":" + entry.line(), notes::add);
            int taken = Math.min(ROOM, samples.values().length);
            room.acquireUninterruptibly(taken);
            try {
                double[] values = signals.denoise() ? Denoising.of(samples.values()) : samples.values();
                return new Attempt(
                        Optional.of(new Recording(entry, Features.of(values, samples.rate()))), List.of(), notes);
            } finally {
                room.release(taken);
            }
        } catch (InvalidInputException refusal) {
            List<Problem> placed = refusal.problems().stream()
                    .map(it -> it.place().isEmpty() ? new Problem(entry.file().toString(), it.cause(), it.mend()) : it)
                    .toList();
            return new Attempt(Optional.empty(), placed, notes);
        }
    }

    /** The features that a source names, as the paths of units. */
    LoadedData load(DataSource source) {
        return manifest.data(
                source,
                (entry, name) -> records.get(entry).features().value(Feature.valueOf(name.toUpperCase(Locale.ROOT))));
    }

    /** The units whose wear has no record to be counted from. */
    List<String> unitsWithoutStart() {
        List<String> started = manifest.entries().stream()
                .filter(entry -> entry.time() == 0)
                .map(Entry::unit)
                .toList();
        return manifest.entries().stream()
                .map(Entry::unit)
                .distinct()
                .filter(unit -> !started.contains(unit))
                .toList();
    }
}
