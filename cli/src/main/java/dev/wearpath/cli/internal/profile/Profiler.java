package dev.wearpath.cli.internal.profile;

import dev.wearpath.InvalidInputException;
import dev.wearpath.analysis.OutputFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.UUID;
import jdk.jfr.Category;
import jdk.jfr.Event;
import jdk.jfr.FlightRecorder;
import jdk.jfr.Label;
import jdk.jfr.Name;
import jdk.jfr.Recording;
import jdk.jfr.StackTrace;

/** Runs a command under Flight Recorder, writes the recording, and sums it up. */
public final class Profiler {
    static final String START = "dev.wearpath.Start";

    /** Past this the oldest part is dropped, a chunk of about 12 MB at a time. */
    private static final long MOST_BYTES = 32L << 20;

    /** What is recorded. */
    @FunctionalInterface
    public interface Work {
        /** Does it. */
        void run() throws IOException;
    }

    /** A recording that lacks this has lost its oldest part. */
    @Name(START)
    @Label("Start of the command")
    @Category("Wearpath")
    @StackTrace(false)
    static final class Start extends Event {}

    private Profiler() {}

    /** Work that fails leaves no file. */
    public static void record(String command, Path folder, PrintWriter err, Work work) throws IOException {
        if (!FlightRecorder.isAvailable()) {
            throw new InvalidInputException(
                    "--profile", "This Java has no Flight Recorder.", "Set JAVA_HOME to an OpenJDK 17 or later.");
        }
        String name = "wearpath-" + command + ".jfr";
        Path draft = folder.resolve("." + name + "." + UUID.randomUUID() + ".part");
        Path file = new OutputFolder(folder).place(name);
        try (Recording recording = recording()) {
            recording.start();
            new Start().commit();
            long begun = System.nanoTime();
            work.run();
            Duration elapsed = Duration.ofNanos(System.nanoTime() - begun);
            recording.stop();
            Files.createDirectories(folder);
            draft.toFile().deleteOnExit();
            recording.dump(draft);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            err.print(Digest.of(file).text(elapsed));
            err.println("The recording is " + file + ".");
        }
    }

    /** Not the JDK's own settings, which would put the environment's variables in a file that gets passed on. */
    private static Recording recording() {
        Recording recording = new Recording();
        recording.setMaxSize(MOST_BYTES);
        recording.enable(Digest.SAMPLE).withPeriod(Duration.ofMillis(10));
        recording.enable(Digest.ALLOCATION).with("throttle", "150/s").withStackTrace();
        recording.enable(Digest.COLLECTION);
        return recording;
    }
}
