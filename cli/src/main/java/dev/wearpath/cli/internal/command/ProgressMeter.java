package dev.wearpath.cli.internal.command;

import dev.wearpath.analysis.TaskProgress;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar that shows only on a terminal, only once a task has kept a person waiting, and leaves no trace. */
final class ProgressMeter implements TaskProgress, AutoCloseable {
    private static final int WIDTH = 78;
    private static final long PATIENCE = Duration.ofMillis(200).toNanos();

    private final Streams streams;

    /** The library draws from a thread of its own, and may do so once more after its bar is closed. */
    private final Object drawing = new Object();

    private boolean visible;
    private String task = "";
    private long begun;
    private @Nullable ProgressBar bar;

    ProgressMeter(Streams streams) {
        this.streams = streams;
    }

    @Override
    public synchronized void update(String name, long done, long total) {
        if (!name.equals(task)) {
            close();
            task = name;
            begun = System.nanoTime();
        }
        if (done >= total) {
            close();
        } else if (streams.terminal() && System.nanoTime() - begun > PATIENCE) {
            show(done, total);
        }
    }

    private void show(long done, long total) {
        if (bar == null) {
            synchronized (drawing) {
                visible = true;
            }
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
            if (visible) {
                streams.err().append('\r').append(line).flush();
            }
        }
    }

    /** Erases the bar. A later task gets a new one. */
    @Override
    public synchronized void close() {
        if (bar != null) {
            bar.close();
            bar = null;
            synchronized (drawing) {
                draw(" ".repeat(WIDTH) + "\r");
                visible = false;
            }
        }
    }
}
