package dev.wearpath.cli.internal.profile;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordedMethod;
import jdk.jfr.consumer.RecordedStackTrace;
import jdk.jfr.consumer.RecordingFile;

/** A recording in a few lines: time by event, the hottest methods, allocation and garbage collection. */
final class Digest {
    static final String SAMPLE = "jdk.ExecutionSample";
    static final String ALLOCATION = "jdk.ObjectAllocationSample";
    static final String COLLECTION = "jdk.GarbageCollection";

    private final Map<String, LongSummaryStatistics> nanos = new TreeMap<>();
    private final Map<String, Long> samples = new HashMap<>();
    private final Map<String, Long> bytes = new HashMap<>();
    private final LongSummaryStatistics pauses = new LongSummaryStatistics();
    private Instant first = Instant.MAX;
    private Instant last = Instant.MIN;
    private boolean whole;

    private Digest() {}

    static Digest of(Path file) throws IOException {
        Digest digest = new Digest();
        try (RecordingFile events = new RecordingFile(file)) {
            while (events.hasMoreEvents()) {
                digest.add(events.readEvent());
            }
        }
        return digest;
    }

    private void add(RecordedEvent event) {
        Instant end = event.getEndTime();
        first = end.isBefore(first) ? end : first;
        last = end.isAfter(last) ? end : last;
        String name = event.getEventType().getName();
        switch (name) {
            case Profiler.START -> whole = true;
            case SAMPLE -> samples.merge(method(event), 1L, Long::sum);
            case ALLOCATION -> bytes.merge(method(event), event.getLong("weight"), Long::sum);
            case COLLECTION -> pauses.accept(event.getDuration("sumOfPauses").toNanos());
            default -> {
                if (name.startsWith("dev.wearpath.")) {
                    nanos.computeIfAbsent(event.getEventType().getLabel(), label -> new LongSummaryStatistics())
                            .accept(event.getDuration().toNanos());
                }
            }
        }
    }

    private static String method(RecordedEvent event) {
        RecordedStackTrace stack = event.getStackTrace();
        if (stack == null || stack.getFrames().isEmpty()) {
            return "(unknown)";
        }
        RecordedMethod method = stack.getFrames().get(0).getMethod();
        return method.getType().getName() + "." + method.getName();
    }

    String text(Duration elapsed) {
        StringBuilder text = new StringBuilder();
        text.append(String.format(Locale.ROOT, "%nProfile of %.2f s%n", elapsed.toMillis() / 1e3));
        if (!whole) {
            text.append(String.format(
                    Locale.ROOT,
                    "To stay small, the recording kept only the last %.1f s. All figures below are of that part.%n",
                    Duration.between(first, last).toMillis() / 1e3));
        }
        if (!nanos.isEmpty()) {
            text.append(String.format(Locale.ROOT, "%nTime by event, over all threads (a block includes its fits)%n"));
            text.append(String.format(
                    Locale.ROOT,
                    "  %-20s %10s %10s %10s %12s%n",
                    "Event",
                    "Count",
                    "Total s",
                    "Mean ms",
                    "Longest ms"));
            nanos.forEach((label, time) -> text.append(String.format(
                    Locale.ROOT,
                    "  %-20s %10d %10.3f %10.3f %12.3f%n",
                    label,
                    time.getCount(),
                    (double) time.getSum() / 1e9,
                    time.getAverage() / 1e6,
                    (double) time.getMax() / 1e6)));
        }
        text.append(String.format(Locale.ROOT, "%nHottest methods, of %d samples%n", total(samples)));
        largest(samples, 10, text);
        text.append(String.format(Locale.ROOT, "%nAllocation: about %.0f MB%n", (double) total(bytes) / 1e6));
        largest(bytes, 5, text);
        return text.append(String.format(
                        Locale.ROOT,
                        "%nGarbage collections: %d, with pauses of %.1f ms in all%n",
                        pauses.getCount(),
                        (double) pauses.getSum() / 1e6))
                .toString();
    }

    private static long total(Map<String, Long> weights) {
        return weights.values().stream().mapToLong(Long::longValue).sum();
    }

    private static void largest(Map<String, Long> weights, int count, StringBuilder text) {
        double total = (double) Math.max(1, total(weights));
        weights.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry::getKey))
                .limit(count)
                .forEach(entry -> text.append(String.format(
                        Locale.ROOT, "  %5.1f%%  %s%n", 100 * entry.getValue().doubleValue() / total, entry.getKey())));
    }
}
