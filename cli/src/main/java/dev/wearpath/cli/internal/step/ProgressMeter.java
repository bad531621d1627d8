package dev.wearpath.cli.internal.step;

import dev.wearpath.Progress;
import dev.wearpath.cli.internal.output.Streams;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar that shows only on a terminal, only once the work has kept a person waiting, and leaves no trace. */
final class ProgressMeter implements Progress, AutoCloseable {
    private static final int WIDTH = 78;
    private static final long PATIENCE = Duration.ofMillis(200).toNanos();

    private final String task;
    private final Streams streams;
    private final long begun = System.nanoTime();
    private final Object drawing = new Object();
    private @Nullable ProgressBar bar;
    private boolean erased;

    ProgressMeter(String task, Streams streams) {
        this.task = task;
        this.streams = streams;
    }

    @Override
    public void update(long done, long total) {
        if (streams.terminal() && System.nanoTime() - begun > PATIENCE) {
            show(done, total);
        }
    }

    private synchronized void show(long done, long total) {
        if (bar == null) {
            // Our own consumer, so that the library never opens the terminal through native code.
            bar = new ProgressBarBuilder()
                    .setTaskName(task)
                    .setInitialMax(total)
                    .startsFrom(done, Duration.ofNanos(System.nanoTime() - begun))
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(100)
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                    .build();
        }
        bar.maxHint(total).stepTo(done);
    }

    private void draw(String line) {
        synchronized (drawing) {
            if (!erased) {
                streams.err().append('\r').append(line).flush();
            }
        }
    }

    @Override
    public synchronized void close() {
        if (bar != null) {
            bar.close();
            synchronized (drawing) {
                draw(" ".repeat(WIDTH) + "\r");
                erased = true;
            }
        }
    }
}
