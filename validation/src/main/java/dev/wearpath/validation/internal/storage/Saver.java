package dev.wearpath.validation.internal.storage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Saves new work every two seconds, and when the run ends in any way that Java gets to see. It has its own thread, so
 * that finished work never waits for a slow replicate.
 */
public final class Saver implements AutoCloseable {
    private static final long PERIOD = Duration.ofSeconds(2).toNanos();
    private static final long POLL_MILLIS = 100;

    @FunctionalInterface
    public interface Action {
        void run() throws IOException;
    }

    private final Action save;
    private final Consumer<String> messages;
    private final Timer timer = new Timer("wearpath-checkpoint", true);
    private final Thread onExit = new Thread(this::interrupted);
    // The first work is saved at once, so that a folder that won't take it shows early.
    private long due = System.nanoTime();
    private boolean unsaved;
    private @Nullable IOException failure;

    private Saver(Action save, Consumer<String> messages) {
        this.save = save;
        this.messages = messages;
    }

    public static Saver start(Action save, Consumer<String> messages) {
        Saver saver = new Saver(save, messages);
        Runtime.getRuntime().addShutdownHook(saver.onExit);
        TimerTask poll = new TimerTask() {
            @Override
            public void run() {
                saver.saveIfDue();
            }
        };
        saver.timer.schedule(poll, POLL_MILLIS, POLL_MILLIS);
        return saver;
    }

    /** Adds work, between saves. A change that fails with an IOException must leave the state fit to be saved. */
    public synchronized void change(Action change) {
        if (failure != null) {
            throw new UncheckedIOException(failure);
        }
        boolean before = unsaved;
        // A change that breaks off in any other way may be half made, and must not be saved.
        unsaved = false;
        try {
            change.run();
            unsaved = true;
        } catch (IOException e) {
            unsaved = before;
            throw new UncheckedIOException(e);
        }
    }

    private synchronized void saveIfDue() {
        if (unsaved && System.nanoTime() - due >= 0) {
            due = System.nanoTime() + PERIOD;
            saveNow();
        }
    }

    private synchronized void saveNow() {
        if (unsaved) {
            unsaved = false;
            try {
                save.run();
            } catch (IOException e) {
                failure = e;
            }
        }
    }

    private void interrupted() {
        saveNow();
        // A terminal has just echoed Ctrl-C on the current line.
        messages.accept(System.lineSeparator() + "Stopped. Give the same command to resume.");
    }

    @Override
    public synchronized void close() throws IOException {
        timer.cancel();
        saveNow();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException ignored) {
            // Java is already shutting down, and the hook finds nothing left to save.
        }
        if (failure != null) {
            throw failure;
        }
    }
}
