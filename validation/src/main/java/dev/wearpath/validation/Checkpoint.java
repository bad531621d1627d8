package dev.wearpath.validation;

import dev.wearpath.model.Parameters;
import dev.wearpath.validation.internal.storage.CheckpointFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where a {@link MonteCarloStudy} saves its finished work: every two seconds, and when it is cancelled, fails or Java
 * shuts down. The same study with the same seed resumes from there, to the bits of an unbroken run. Immutable.
 *
 * <pre>{@code
 * Checkpoint checkpoint = Checkpoint.in(Path.of("work"), "coverage").messages(System.err::println);
 * Performance result = study.checkpoint(checkpoint).run(seed);
 * checkpoint.delete();    // once the result is safe
 * }</pre>
 *
 * <p>A checkpoint of another study, seed or format is refused and kept. A damaged one is dropped, with a message.
 */
public final class Checkpoint {
    /** The share by which a fitted value may differ between releases, or between Javas. */
    private static final double SAME_FIT = 1e-5;

    record Text(String header, Function<List<Replicate>, String> lines) {}

    final Path folder;
    final Consumer<String> messages;
    final @Nullable Text export;
    private final String name;

    private Checkpoint(Path folder, String name, Consumer<String> messages, @Nullable Text export) {
        this.folder = folder;
        this.name = name;
        this.messages = messages;
        this.export = export;
    }

    /** In a folder, which is made if need be. Its files begin with the name, so studies can share the folder. */
    public static Checkpoint in(Path folder, String name) {
        return new Checkpoint(folder, name, message -> {}, null);
    }

    /** With a listener, which hears of resuming, damage and stopping. It may be called from any thread. */
    public Checkpoint messages(Consumer<String> listener) {
        return new Checkpoint(folder, name, listener, export);
    }

    /**
     * Also writing every replicate to {@link #exportFile()}, once and in order, however often the run is resumed.
     *
     * @param header the start of the file
     * @param lines the text of some replicates
     */
    public Checkpoint exporting(String header, Function<List<Replicate>, String> lines) {
        return new Checkpoint(folder, name, messages, new Text(header, lines));
    }

    /** Where the export grows. It is whole when the run returns: move it before {@link #delete()}. */
    public Path exportFile() {
        return folder.resolve(name + ".replicates.part");
    }

    /** Every file that a run may write. */
    public List<Path> files() {
        return List.of(exportFile(), file(), CheckpointFile.draftOf(file()), lockFile());
    }

    /** Removes those files. Until then, a finished study gives its result again at once. */
    public void delete() throws IOException {
        for (Path file : files()) {
            Files.deleteIfExists(file);
        }
    }

    /**
     * The values to go on with, for a study whose truth is a fit: the stored ones if each is within 1 part in 100,000,
     * as after a change of Java or of release, and otherwise those given.
     */
    public Parameters resumedFit(Parameters fitted) throws IOException {
        Optional<CheckpointFile> stored = Files.exists(file()) ? CheckpointFile.read(file()) : Optional.empty();
        double[] now = fitted.values();
        double[] then = stored.stream()
                .flatMap(it -> it.truth().stream())
                .mapToDouble(Double::doubleValue)
                .toArray();
        boolean same = then.length == now.length
                && IntStream.range(0, now.length)
                        .allMatch(i -> Math.abs(now[i] - then[i]) <= SAME_FIT * Math.abs(now[i]));
        return same ? Parameters.of(fitted.model(), then) : fitted;
    }

    Path file() {
        return folder.resolve(name + ".checkpoint");
    }

    Path lockFile() {
        return folder.resolve(name + ".lock");
    }
}
