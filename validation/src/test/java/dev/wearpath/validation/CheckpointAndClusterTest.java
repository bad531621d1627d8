package dev.wearpath.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wearpath.data.DegradationData;
import dev.wearpath.life.Target;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On a user's generator and estimators; the command line's tests do the same for a study file. */
class CheckpointAndClusterTest {
    /** Computes from a serialized copy of the task, as another machine would. */
    private record Copying(int cores) implements Cluster {
        @Override
        public List<byte[]> compute(Task task, long first, int count) {
            try {
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                new ObjectOutputStream(bytes).writeObject(task);
                Task copy = (Task) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
                return LongStream.range(first, first + count)
                        .mapToObj(copy.open())
                        .toList();
            } catch (IOException | ClassNotFoundException e) {
                throw new AssertionError(e);
            }
        }
    }

    private static MonteCarloStudy study() {
        return OwnDataTest.study().varyUnits(3, 5).replicates(300);
    }

    private static void cancelAt(long replicates, MonteCarloStudy study) {
        MonteCarloStudy cancelled = study.progress((done, total) -> {
            if (done == replicates) {
                Thread.currentThread().interrupt();
            }
        });
        assertThatThrownBy(() -> cancelled.runAll(1)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void aCancelledRunResumesOnAClusterAndExportsEachReplicateOnce(@TempDir Path folder) throws IOException {
        List<String> messages = new ArrayList<>();
        Checkpoint checkpoint = Checkpoint.in(folder.resolve("new"), "own")
                .messages(messages::add)
                .exporting("index\n", some -> some.get(0).index() + "\n");
        cancelAt(100, study().checkpoint(checkpoint));

        List<Replicate> computed = new ArrayList<>();
        assertThat(study().checkpoint(checkpoint)
                        .cluster(new Copying(3), CheckpointAndClusterTest::study)
                        .runAll(1, computed::add))
                .isEqualTo(study().runAll(1));
        assertThat(computed).hasSize(2 * 200);
        assertThat(messages).singleElement().asString().contains("100 of 300");
        assertThat(Files.readAllLines(checkpoint.exportFile()))
                .isEqualTo(Stream.concat(
                                Stream.of("index"), IntStream.range(0, 300).mapToObj(String::valueOf))
                        .toList());
        checkpoint.delete();
        assertThat(folder.resolve("new")).isEmptyDirectory();
    }

    @Test
    void aChangedGeneratorOrEstimatorIsAnotherStudy(@TempDir Path folder) {
        Checkpoint checkpoint = Checkpoint.in(folder, "own");
        cancelAt(10, withNoise(1).checkpoint(checkpoint));
        for (MonteCarloStudy other :
                List.of(withNoise(2), withNoise(1).targetEstimators(new OwnDataTest.Mean("mean", 2, 3)))) {
            assertThatThrownBy(() -> other.checkpoint(checkpoint).run(1)).hasMessageContaining("another study");
        }
        assertThat(withNoise(1).checkpoint(checkpoint).run(1))
                .isEqualTo(withNoise(1).run(1));
        assertThatThrownBy(() ->
                        withNoise(1).cluster(new Copying(1), () -> withNoise(2)).run(1))
                .hasMessageContaining("differs from the driver's");
    }

    @Test
    void aSecondRunInOneFolderIsRefused(@TempDir Path folder) {
        MonteCarloStudy study = withNoise(1).checkpoint(Checkpoint.in(folder, "own"));
        assertThatThrownBy(() -> study.runAll(1, replicate -> study.run(1))).hasMessageContaining("Another run");
    }

    /** Its generator has no toString, so only its data tell it from another. */
    private static MonteCarloStudy withNoise(double sd) {
        DataGenerator normals = new OwnDataTest.Normals(4, sd);
        return MonteCarloStudy.of(new DataGenerator() {
                    @Override
                    public DegradationData data(long seed) {
                        return normals.data(seed);
                    }

                    @Override
                    public Map<String, Double> truth() {
                        return normals.truth();
                    }
                })
                .targets(Target.quantile(0.5))
                .targetEstimators(new OwnDataTest.Mean("mean", 2, 2))
                .replicates(50);
    }
}
