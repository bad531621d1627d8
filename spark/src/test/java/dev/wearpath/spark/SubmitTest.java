package dev.wearpath.spark;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Submits the packaged jar to a Spark that holds none of Wearpath's classes. */
@Timeout(value = 10, unit = MINUTES)
class SubmitTest {
    private static final Path JAR = Path.of("target", "wearpath-spark.jar").toAbsolutePath();
    private static final Pattern STARTED = Pattern.compile("Starting task [^\\n]*executor (\\d+), partition");

    @TempDir
    Path folder;

    private Path home;
    private Process driver;

    @BeforeEach
    void installSpark() throws IOException {
        home = folder.resolve("spark");
        Path jars = Files.createDirectories(home.resolve("jars"));
        Files.createFile(home.resolve("RELEASE"));
        int count = 0;
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            Path jar = Path.of(entry);
            if (entry.endsWith(".jar") && !jar.getFileName().toString().contains("wearpath")) {
                Files.createSymbolicLink(jars.resolve(count++ + "-" + jar.getFileName()), jar);
            }
        }
    }

    @AfterEach
    void stopSpark() {
        if (driver != null) {
            List<ProcessHandle> executors = driver.descendants().toList();
            driver.destroyForcibly();
            executors.forEach(ProcessHandle::destroyForcibly);
        }
    }

    @Test
    void theJarHoldsNoClassUnderANameThatSparkUses() throws IOException {
        try (ZipFile jar = new ZipFile(JAR.toFile())) {
            Set<String> classes = jar.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class"))
                    .collect(Collectors.toSet());
            assertThat(classes).anyMatch(name -> name.contains("/internal/commons/math3/"));
            assertThat(classes).noneMatch(name -> name.matches("(org/apache|com/fasterxml|org/yaml|scala)/.*"));
        }
    }

    @Test
    void aSubmittedStudyWritesWhatTheLocalCommandDoes() throws Exception {
        String expected = Studies.local(Studies.brake(folder, 300, "--out=" + folder.resolve("local")));
        submit("local[2]", Studies.brake(folder, 300, "--out=" + folder.resolve("cluster")));

        assertThat(result()).isEqualTo(expected);
        for (String name : List.of("result.json", "performance.csv", "study.yaml")) {
            assertThat(folder.resolve("cluster/" + name)).hasSameBinaryContentAs(folder.resolve("local/" + name));
        }
        assertThat(folder.resolve("cluster/report.html")).content().contains("echarts");
    }

    @Test
    void aKilledExecutorChangesNothing() throws Exception {
        List<String> arguments = Studies.brake(folder, 3000);
        String expected = Studies.local(arguments);
        submit("local-cluster[2,1,1024]", arguments);

        Matcher working = awaitLog(STARTED);
        // The executors have no data file to fall back on.
        Files.delete(folder.resolve("brake-simulated.csv"));
        String id = working.group(1);
        List<ProcessHandle> victims = driver.descendants()
                .filter(process -> commandLine(process).contains(" --executor-id " + id + " "))
                .toList();
        assertThat(victims).hasSize(1);
        assertThat(victims.get(0).destroyForcibly()).isTrue();

        assertThat(result()).isEqualTo(expected);
        assertThat(log()).contains("Lost executor " + id).containsPattern("Starting task \\d+\\.1 ");
    }

    private static String commandLine(ProcessHandle process) {
        return process.info().commandLine().orElse("");
    }

    private void submit(String master, List<String> arguments) throws IOException {
        Path logging = Files.writeString(folder.resolve("log4j2.properties"), """
                appender.err.type = Console
                appender.err.name = err
                appender.err.target = SYSTEM_ERR
                rootLogger.level = info
                rootLogger.appenderRef.err.ref = err
                """);
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-Dlog4j2.configurationFile=" + logging));
        command.addAll(List.of("-cp", home + "/jars/*", "org.apache.spark.deploy.SparkSubmit", "--master", master));
        Stream.of(
                        "spark.ui.enabled=false",
                        "spark.master.rest.enabled=false",
                        "spark.driver.host=127.0.0.1",
                        "spark.driver.bindAddress=127.0.0.1",
                        "spark.scheduler.minRegisteredResourcesRatio=1",
                        "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1",
                        "spark.local.dir=" + folder.resolve("scratch"))
                .forEach(setting -> command.addAll(List.of("--conf", setting)));
        command.add(JAR.toString());
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment().put("SPARK_HOME", home.toString());
        builder.environment().put("SPARK_SCALA_VERSION", "2.13");
        builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
        builder.environment().put("SPARK_LOCAL_HOSTNAME", "127.0.0.1");
        driver = builder.start();
    }

    private Matcher awaitLog(Pattern pattern) throws IOException, InterruptedException {
        Matcher matcher = pattern.matcher(log());
        while (!matcher.find()) {
            assertThat(driver.isAlive()).as("%s", log()).isTrue();
            Thread.sleep(50);
            matcher = pattern.matcher(log());
        }
        return matcher;
    }

    private String result() throws IOException, InterruptedException {
        int status = driver.waitFor();
        assertThat(status).as("%s", log()).isZero();
        return Files.readString(folder.resolve("out"));
    }

    private String log() throws IOException {
        return Files.readString(folder.resolve("err"));
    }
}
