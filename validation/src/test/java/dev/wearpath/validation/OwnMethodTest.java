package dev.wearpath.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class OwnMethodTest {
    @Test
    void theExampleCompilesAndFindsTheMedianLessPrecise() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), "../examples/java/OwnMethod.java")
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        double[] spreads = output.lines()
                .filter(line -> line.contains("SE "))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.indexOf("SE ") + 3, line.indexOf(','))))
                .toArray();
        double exact = 0.3 / Math.sqrt(90);
        assertThat(spreads[0]).isCloseTo(exact, within(4.5 * exact / Math.sqrt(198)));
        assertThat(spreads[1]).isGreaterThan(spreads[0]);
    }
}
