package dev.wearpath.analysis;

/** Hears how far each task of an analysis has come. It may be called from any thread. */
@FunctionalInterface
public interface TaskProgress {
    /** Reports that {@code done} of {@code total} pieces of a task, such as "Planning", are finished. */
    void update(String task, long done, long total);
}
