package dev.wearpath.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalSparkTest {
    @TempDir
    Path folder;

    @Test
    void scenariosAndMethodsEqualTheLocalResult() throws IOException {
        assertEqualToLocal(Studies.brake(
                folder, 211, "--set=validate.vary={units: [6, 9]}", "--set=validate.estimators=[mle, archard]"));
    }

    @Test
    void theStoppingRuleStopsAtTheSameReplicate() throws IOException {
        assertEqualToLocal(Studies.brake(folder, 1_000_000, "--set=validate.until_mcse={coverage: 0.02}"));
    }

    @Test
    void aStartThatComesFromTheDataReachesTheExecutors() throws IOException {
        assertEqualToLocal(Studies.brake(folder, 40, "--set=indicators.release={limit: 30}"));
    }

    @Test
    void onlyValidateRuns() {
        Studies.Outcome outcome = onSpark(new SparkConf(false), List.of("fit", "brake.yaml"));
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("Only 'validate'");
    }

    @Test
    void replicatesNeedAMaster() throws IOException {
        Studies.Outcome outcome = onSpark(new SparkConf(false), Studies.brake(folder, 10));
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("spark-submit --master");
    }

    private static void assertEqualToLocal(List<String> arguments) {
        SparkConf settings = new SparkConf(false)
                .setMaster("local[2]")
                .set("spark.ui.enabled", "false")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.driver.bindAddress", "127.0.0.1");
        Studies.Outcome outcome = onSpark(settings, arguments);
        assertThat(outcome.status()).as(outcome.err()).isZero();
        assertThat(outcome.out()).isEqualTo(Studies.local(arguments));
    }

    private static Studies.Outcome onSpark(SparkConf settings, List<String> arguments) {
        return Studies.run((streams, words) -> Main.run(settings, streams, words), arguments);
    }
}
